import { registerBuiltInFormatters } from '@testwire/formatter';

export * from '@testwire/tools';

registerBuiltInFormatters(import.meta.url);
