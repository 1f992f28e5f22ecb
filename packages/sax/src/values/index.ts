export { commaList, isDateClass, parseBoolean, parseNumber } from './convert.ts'
export { type DateOptions, parseDate, whyNotDate } from './date.ts'
export type { DateOrder } from './irregular-date.ts'
export { resolveUrl } from './url.ts'
