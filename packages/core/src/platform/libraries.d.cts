declare const libraries: {
  pLimit(): typeof import('p-limit')
  sanitizeHtml(): typeof import('sanitize-html')
}
export = libraries
