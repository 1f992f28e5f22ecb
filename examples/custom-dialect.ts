// A dialect of RSS with fields of its own, typed from the declaration.
import { createFeed, RSS, RSSEntry } from 'feedhaul'
import { attribute, element, elements, struct, value } from 'feedhaul/sax'

const RECIPES = 'urn:example:recipes'
const ingredient = struct({ name: value({ required: true }), grams: attribute('grams', { class: Number, default: 0 }) })

class Recipe extends RSSEntry.extend(
  {
    serves: element('cook:serves', { class: Number }),
    ingredients: elements('cook:ingredient', { class: ingredient }),
  },
  { namespaces: { cook: RECIPES } },
) {
  get grams(): number {
    return this.ingredients.reduce((sum, { grams }) => sum + grams, 0)
  }
}

class RecipeFeed extends RSS.extend({ entries: elements('item', { class: Recipe }) }) {
  static ableToParse(head: string): boolean {
    return head.includes(RECIPES)
  }
}

const Feed = createFeed()
Feed.addFeedClass(RecipeFeed)

const feed = Feed.parse(`
  <rss version="2.0" xmlns:r="${RECIPES}"><channel><title>Kitchen Diary</title>
    <item>
      <title>Rye bread</title><r:serves>6</r:serves>
      <r:ingredient grams="500">rye flour</r:ingredient><r:ingredient grams="400">water</r:ingredient>
    </item>
  </channel></rss>`)

for (const entry of feed.entries) {
  if (entry instanceof Recipe) console.log(`${entry.title} serves ${entry.serves} and weighs ${entry.grams} g`)
}
// Prints: Rye bread serves 6 and weighs 900 g
