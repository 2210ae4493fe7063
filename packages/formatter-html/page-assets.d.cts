interface Asset {
  text: string;
  /** By which a Content-Security-Policy allows it. */
  hash: string;
}

export declare const script: Asset;
export declare const styles: Asset;
