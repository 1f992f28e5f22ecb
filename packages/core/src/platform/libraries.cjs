// Loaded at first use. This file ships as it is, since a literal require is what every bundler can follow.
exports.pLimit = () => require('p-limit')
exports.sanitizeHtml = () => require('sanitize-html')
