import { ancestor, attribute, configure, element, elements, group, SaxMachine, struct, value } from 'feedhaul/sax'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/documents.js'

const read = (fields, xml, options, classOptions) => ({
  ...SaxMachine.extend(fields, classOptions).parse(xml, options),
})

test('maps attributes, elements, lists, classes and ancestors', () => {
  class Book extends SaxMachine.extend({
    isbn: attribute('isbn'),
    title: element('title', { required: true }),
    pages: element('pages', { class: Number, default: 0 }),
    cover: element('link', { with: { rel: /^cover/g }, value: 'href' }),
    tags: elements('tags/tag', { transform: (text) => text.toLowerCase() }),
    shelf: ancestor(),
  }) {}
  class Shelf extends SaxMachine.extend({ books: elements('book', { class: Book }) }) {}
  const link = '<link rel="buy" href="b"/><link rel="cover-big" href="c"/>'
  const shelf = Shelf.parse(
    `<shelf><book isbn="1"><title>A</title><title>Later</title><pages>12</pages>${link}<tags><tag>X</tag><tag/><tag>Y</tag></tags></book><book><title>B</title>${link}</book></shelf>`,
  )
  expect(shelf.books).toEqual([
    { isbn: '1', title: 'A', pages: 12, cover: 'c', tags: ['x', 'y'] },
    { title: 'B', pages: 0, cover: 'c', tags: [] },
  ])
  expect(shelf.books[0]).toBeInstanceOf(Book)
  expect(shelf.books[0].shelf).toBe(shelf)
  expect(JSON.stringify(shelf)).not.toContain('shelf')
  expect(Book.columns.slice(1, 3)).toEqual([
    { name: 'title', kind: 'element', list: false, from: ['title'], class: String, required: true },
    { name: 'pages', kind: 'element', list: false, from: ['pages'], class: Number, required: false, default: 0 },
  ])
})

test('converts text, and warns with a position where it cannot', () => {
  const fields = {
    n: elements('n', { class: Number }),
    b: elements('b', { class: Boolean }),
    d: element('d', { class: Date }),
    u: element('u', { class: URL }),
  }
  const warnings = []
  const options = { url: 'https://example.org/', onWarning: (warning) => warnings.push(warning) }
  expect(
    read(fields, '<r><n>-1.5e2</n>\n <n>0x10</n><b>Yes</b><b>0</b><d>2025-01-02</d><u>a</u></r>', options),
  ).toEqual({ n: [-150], b: [true, false], d: new Date('2025-01-02'), u: new URL('https://example.org/a') })
  expect(warnings).toMatchObject([{ code: 'value', line: 2, column: 2, message: expect.stringContaining('"0x10"') }])
})

test('names match children, paths go deeper, and // matches at any depth', () => {
  const fields = {
    child: elements('a'),
    path: elements('b/a'),
    anywhere: elements('//a'),
    tail: elements('//c/a'),
    any: elements('b/*'),
  }
  expect(read(fields, '<r><a>1</a><b><a>2</a><c><a>3<a>4</a></a></c></b></r>')).toEqual({
    child: ['1'],
    path: ['2'],
    anywhere: ['1', '2', '34', '4'],
    tail: ['34'],
    any: ['2', '34'],
  })
})

test('fallbacks go by preference, not by the order in the document', () => {
  const fields = {
    one: element(['a', 'b']),
    list: elements(['a', 'b']),
    or: element('z').or(attribute('k')),
    and: elements('a').and(elements('b')),
  }
  expect(read(fields, '<r k="v"><b>1</b><a>2</a><b>3</b></r>')).toEqual({
    one: '2',
    list: ['2'],
    or: 'v',
    and: ['1', '2', '3'],
  })
})

test('filters take strings, patterns and predicates', () => {
  const fields = {
    text: elements('a', { with: { k: 'x' } }),
    absent: elements('a', { with: { k: (k) => k === undefined } }),
    whole: elements('a', { with: ({ k, l }) => k && k === l }),
  }
  expect(read(fields, '<r><a k="x">1</a><a>2</a><a k="y" l="y">3</a></r>')).toEqual({
    text: ['1'],
    absent: ['2'],
    whole: ['3'],
  })
})

test('one element can feed text, markup, objects and paths at once', () => {
  const fields = {
    text: element('p'),
    html: element('p', { markup: true }),
    own: element('p', { class: struct({ text: value() }) }),
    bold: element('p/b'),
  }
  expect(read(fields, '<r><p>a <b>b</b> c</p></r>')).toEqual({
    text: 'a b c',
    html: 'a <b>b</b> c',
    own: { text: 'a  c' },
    bold: 'b',
  })
})

test('a group is absent until one of its fields is there', () => {
  const fields = {
    size: group(struct({ width: element('w', { class: Number }), unit: element('u', { default: 'px' }) })),
  }
  expect([read(fields, '<r/>'), read(fields, '<r><w>2</w></r>')]).toEqual([
    { size: undefined },
    { size: { width: 2, unit: 'px' } },
  ])
})

test('classes can hold themselves, or a class declared later', () => {
  class Node extends SaxMachine.extend({
    id: attribute('id'),
    nodes: elements('n', { class: 'self' }),
    leaf: element('l', { class: () => Leaf }),
  }) {}
  class Leaf extends SaxMachine.extend({ text: value() }) {}
  const tree = Node.parse('<n><n id="1"><n id="2"><l>x</l></n></n></n>')
  expect(tree.nodes[0].nodes[0]).toBeInstanceOf(Node)
  expect(tree.nodes[0].nodes[0]).toEqual({ id: '2', nodes: [], leaf: { text: 'x' } })
})

test('a subclass inherits and overrides, and never changes its parent', () => {
  class Parent extends SaxMachine.extend({ a: element('a'), b: element('b') }) {}
  class Child extends Parent.extend({ b: element('b', { class: Number }) }) {}
  const xml = '<r><a>1</a><b>2</b><c>3</c><d>4</d></r>'
  expect(Child.parse(xml)).toEqual({ a: '1', b: 2 })
  Child.addElement('c', { as: 'sea' })
  Parent.addElements('d')
  expect([Parent.parse(xml), Child.parse(xml)]).toEqual([
    { a: '1', b: '2', d: ['4'] },
    { a: '1', b: 2, sea: '3', d: ['4'] },
  ])
})

test('configure maps a class of your own', () => {
  class Plain extends Map {
    note = 'kept'
  }
  configure(Plain, { note: element('note'), tags: elements('tag') })
  expect(Plain.parse('<r><tag>a</tag></r>')).toMatchObject({ note: 'kept', tags: ['a'] })
  expect(read({ inner: element('p', { class: Plain }) }, '<r><p><note>n</note></p></r>').inner.note).toBe('n')
})

test('prefixes match by URI, or as written when they have none', () => {
  const fields = {
    known: element('my:a'),
    written: element('other:a'),
    attribute: attribute('my:k'),
    plain: element('b'),
  }
  const xml =
    '<r xmlns="urn:example:d" xmlns:x="urn:example:my" x:k="v"><my:a xmlns:my="urn:example:no">no</my:a><x:a>1</x:a><other:a>2</other:a><x:b>no</x:b><b>3</b></r>'
  expect(read(fields, xml, {}, { namespaces: { my: 'urn:example:my' } })).toEqual({
    known: '1',
    written: '2',
    attribute: 'v',
    plain: '3',
  })
})

test('a missing required field goes to onError, or is thrown', () => {
  const fields = { title: element('title', { required: true }) }
  const errors = []
  read(fields, '<r>\n&</r>', { onError: (error) => errors.push(error) })
  expect(errors).toMatchObject([
    { code: 'malformed', line: 2, column: 1 },
    { code: 'required', line: 2 },
  ])
  expect(thrownBy(() => read(fields, '<r/>'))).toMatchObject({
    name: 'XmlError',
    message: expect.stringContaining('"title"'),
  })
})

test('names such as __proto__ are only data', () => {
  const fields = {
    a: element('__proto__'),
    b: attribute('__proto__'),
    c: element('x', { value: 'constructor' }),
    d: element('toString'),
  }
  expect(read(fields, '<r __proto__="2"><__proto__>1</__proto__><x y="1"/><constructor/></r>')).toEqual({
    a: '1',
    b: '2',
  })
})

test.each([
  [() => element('a b'), 'not an element name'],
  [() => element('a/@href'), "{ value: 'name' }"],
  [() => element('a[rel]'), '{ with:'],
  [() => element([]), 'at least one'],
  [() => element('a', { clas: Number }), 'no option "clas"'],
  [() => element('a', { as: 'b' }), 'named by its key'],
  [() => element('a', { class: class Loose {} }), 'Loose is not mapped'],
  [() => element('a', { class: undefined }), '() => Later'],
  [() => element('a', { required: true, default: 1 }), 'Drop "required"'],
  [() => element('a', { with: { k: 1 } }), 'attribute "k"'],
  [() => attribute('a', { class: SaxMachine }), 'use "transform"'],
  [() => elements('a', { default: 1 }), 'must be an array'],
  [() => element('a').or(elements('b')), 'only with a list'],
  [() => SaxMachine.extend({ title: 'title' }), "element('title')"],
  [() => SaxMachine.extend({ ['__proto__']: element('a') }), 'another name'],
  [() => SaxMachine.extend({}, { namespace: {} }), 'no option "namespace"'],
])('a mistake fails where it is declared: %s', (declare, advice) => {
  expect(declare).toThrow(advice)
})
