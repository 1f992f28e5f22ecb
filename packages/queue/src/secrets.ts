import { messageOf, parseAddress, type Settings, withoutPassword } from '@feedhaul/core'

/** Anything shorter is as likely to be part of the message itself. */
const SHORTEST = 4

function without(secrets: readonly unknown[], text: string): string {
  return secrets
    .filter((secret): secret is string => typeof secret === 'string' && secret.length >= SHORTEST)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
}

/** A message about a feed, without what the feed is fetched with. A callback or a server may have quoted that. */
export function withoutFeedSecrets(message: string, url: string, { auth, secretHeaders }: Settings): string {
  const logins = [parseAddress(url).credentials ?? [], auth ?? []].flat()
  const secrets = [
    URL.parse(url)?.password,
    ...logins.flatMap(({ username, password = '' }) => [
      password,
      Buffer.from(`${username}:${password}`).toString('base64'),
    ]),
    ...Object.values(secretHeaders).flatMap((value) => [value, value.replace(/^\w+ /, '')]),
  ]
  return without(
    secrets,
    message.replaceAll(url, () => withoutPassword(url)),
  )
}

/**
 * What may be shown of an error from ioredis: its name, code and message. The original holds its command's arguments,
 * and Redis quotes some of them if it does not know the command.
 */
export function harmless(error: unknown, passwords: readonly unknown[]): Error {
  const { name = 'Error', code } = Object(error) as NodeJS.ErrnoException
  const message = messageOf(error).replace(/,? with args beginning with.*| script: [0-9a-f]{40}.*/s, '')
  return Object.assign(new Error(without(passwords, message)), { name }, code && { code })
}
