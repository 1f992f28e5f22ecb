import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'

/** One DER value. Its parts are bytes, or hexadecimal. */
function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part, 'hex')))
  const size =
    body.length < 128
      ? [body.length]
      : body.length < 256
        ? [0x81, body.length]
        : [0x82, body.length >> 8, body.length & 255]
  return Buffer.concat([Buffer.of(tag, ...size), body])
}

/** A new self-signed certificate for 127.0.0.1 (RFC 5280, 4.1), so that no private key is kept in the repository. */
export function loopbackCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const sequence = (...parts) => der(0x30, ...parts)
  const ecdsaWithSha256 = sequence(der(6, '2a8648ce3d040302'))
  const name = sequence(der(0x31, sequence(der(6, '550403'), der(12, Buffer.from('loopback')))))
  const validity = sequence(der(23, Buffer.from('000101000000Z')), der(24, Buffer.from('99991231235959Z')))
  const altName = sequence(der(6, '551d11'), der(4, sequence(der(0x87, '7f000001'))))
  const spki = publicKey.export({ type: 'spki', format: 'der' })
  const body = sequence(
    der(0xa0, der(2, '02')),
    der(2, '01'),
    ecdsaWithSha256,
    name,
    validity,
    name,
    spki,
    der(0xa3, sequence(altName)),
  )
  const whole = sequence(body, ecdsaWithSha256, der(3, '00', sign('sha256', body, privateKey)))
  return { key: privateKey.export({ type: 'pkcs8', format: 'pem' }), cert: new X509Certificate(whole).toString() }
}
