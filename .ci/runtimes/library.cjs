module.exports = { ...require('feedhaul'), ...require('feedhaul/sax'), ...require('feedhaul/write') }
