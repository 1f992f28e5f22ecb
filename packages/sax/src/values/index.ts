export { commaList, isDateClass, parseBoolean, parseNumber } from './convert.ts'
export { parseDate } from './date.ts'
export { resolveUrl } from './url.ts'
