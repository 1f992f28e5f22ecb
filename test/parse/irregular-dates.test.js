import { Feed } from 'feedhaul'
import { parseDate } from 'feedhaul/sax'
import { expect, test } from 'vitest'
import { atom, jsonFeed, rss } from '../support/documents.js'

const read = (text, options) => parseDate(text, options)?.toISOString()

test.each([
  '"Tue, 04 Mar 2025 14:30:00 GMT"',
  "'2025-03-04T14:30:00Z'",
  '“4 March 2025 14:30”',
  '<![CDATA[2025-03-04 14:30]]>',
  '<time class="a" datetime="2025-03-04T09:30:00-05:00">Tue, 03/04/2025 - 09:30</time>',
  '<time datetime="">4 March 2025 14:30</time>',
  '<span content="2025-03-04T14:30:00Z">today</span>',
  '星期二, 04 三月 2025 22:30:00 +0800',
  '週二, 04 3月 2025 14:30:00 GMT',
  '火, 04 3月 2025 23:30:00 +0900',
  '화, 04 3월 2025 23:30:00 KST',
  '2025年3月4日(火) 14時30分',
  '2025年03月04日 星期二 下午2:30',
  '2025년 3월 4일 화요일 오후 2시 30분',
  '2025. 3. 4. 오후 2:30:00',
  '3月 4, 2025 14:30',
  '25年3月4日 14:30',
  '4 Mar 2025 10:30 AT',
  'March 4, 2025 at 10:30 am AT',
  'Tue Mar 4 10:30:00 AT 2025',
  'MARCH 4, 2025 AT 2:30 PM',
  '4.3.25 14:30',
  '04.03.25 14.30',
  '4 Mar 2025 15:30 CET+0100',
  '4 Mar 2025 09:30 EST-05:00',
  '17:30 04.03.2025 +0300',
  '09:30, 4 March 2025 -05:00',
  '15:30 2025-03-04 GMT+1',
  '14:30 - 4 March 2025',
  '14:30 2025-03-04',
  '4 Mar 2025 09:30:00 --0500',
  '4 Mar 2025 09:30:00 +-0500',
  '2025-03-04T09:30:00:-0500',
  '2025-03-04T14:30:00+00:0',
  'Tue, 04 Mar 2025 14:30:00 00',
  'Tue, 04 Mar 2025 20 +0530',
  '2025-03-04T11-03:30',
  'Tue, 04 Mar 2025 15:30:00 +0100 (Oslo (winter \\) time))',
  '(sent (late)) 4 Mar 2025 15:30 (CET)',
])('reads %s', (text) => {
  expect(read(text)).toBe('2025-03-04T14:30:00.000Z')
})

test.each([
  ['9 Сен 2025', '2025-09-09T00'],
  ['9 февр. 2025 г.', '2025-02-09T00'],
  ['Нд, 9 лист. 2025 р.', '2025-11-09T00'],
  ['сер, 13 сер 2025', '2025-08-13T00'],
  ['mar, 9 sett 2025', '2025-09-09T00'],
  ['9 d’abril de 2025', '2025-04-09T00'],
  ['09 十二月 2025', '2025-12-09T00'],
  ['2025年3月', '2025-03-01T00'],
  ['04/19/25', '2025-04-19T00'],
  ['19/04/98', '1998-04-19T00'],
  ['2025-03-04T09Z', '2025-03-04T09'],
  ['2025-03-04T09-05', '2025-03-04T14'],
  ['2025-03-04 09', '2025-03-04T09'],
  ['4 Mar 2025 09 EST', '2025-03-04T14'],
  ['4 Mar 2025 9 pm', '2025-03-04T21'],
  ['Mar 4 14:00:00 00', '2000-03-04T14'],
  ['Fri, 04 Jul 2025 09:00:00 PT', '2025-07-04T16'],
  ['July 4, 2025 9:00 AM CT', '2025-07-04T14'],
  ['4 Dec 2025 09:00 MT', '2025-12-04T16'],
  ['9 Mar 2025 01:00 ET', '2025-03-09T06'],
  ['9 Mar 2025 03:00 ET', '2025-03-09T07'],
])('reads %s as %s', (text, hour) => {
  expect(read(text)).toBe(`${hour}:00:00.000Z`)
})

test.each([
  '"soon"',
  '<time>soon</time>',
  '25/03/04',
  '10 11 12',
  '1.2.345',
  '9 jui 2025',
  '04 13月 2025',
  '4 Mar 2025 14:30 +05:3',
  '4 Mar 2025 14:30 0200',
  '4 Mar 2025 14:30 XYZ+0100',
  '4 Mar 2025 14:30 (open',
  '4 Mar 2025 25',
  '4 Mar 2025 09-10',
])('does not guess at %s', (text) => {
  expect(read(text)).toBeUndefined()
})

test('dateOrder settles only what is in doubt', () => {
  const days = (dateOrder) =>
    ['04/03/2025', '04-03-25', '25/03/2025', '03/25/2025', '04.03.2025'].map((text) =>
      read(text, { dateOrder }).slice(5, 10),
    )
  expect(days('dmy')).toEqual(['03-04', '03-04', '03-25', '03-25', '03-04'])
  expect(days('mdy')).toEqual(['04-03', '04-03', '03-25', '03-25', '03-04'])
})

const documents = (date) => [
  rss(`<item><pubDate>${date}</pubDate></item>`),
  atom(`<entry><updated>${date}</updated></entry>`),
  jsonFeed([{ date_published: date }]),
]

test.each(documents('03/04/2025'))(
  'a date with two meanings is absent, and its warning names the option: %s',
  (text) => {
    expect(Feed.parse(text)).toMatchObject({
      entries: [{ published: undefined }],
      warnings: [{ message: expect.stringMatching(/"03\/04\/2025".*dateOrder/) }],
    })
    expect(Feed.parse(text, { dateOrder: 'dmy' })).toMatchObject({
      entries: [{ published: new Date('2025-04-03') }],
      warnings: [],
    })
  },
)

test.each([
  ...documents('<time datetime="2025-03-04T14:30:00Z">4 March 2025 09:30</time>'),
  rss('<item><dc:date>&lt;time datetime="2025-03-04T14:30:00Z"&gt;Tuesday&lt;/time&gt;</dc:date></item>'),
])('a time element gives its attribute: %s', (text) => {
  expect(Feed.parse(text).entries[0].published).toEqual(new Date('2025-03-04T14:30Z'))
})
