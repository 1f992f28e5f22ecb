declare const libraries: {
  ipaddr(): typeof import('ipaddr.js')
  Agent(): typeof import('undici').Agent
  buildConnector(): typeof import('undici').buildConnector
}
export = libraries
