import { registerBuiltInFormatters } from '@testwire/formatter/base';

export * from '@testwire/tools';

registerBuiltInFormatters(import.meta.url);
