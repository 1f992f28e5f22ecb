// The build makes one compact file of this, which every platform shares and loads at the first cookie.
export { CookieJar } from 'tough-cookie'
