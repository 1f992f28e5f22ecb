import { rss } from '../support/documents.js'

const HEAD = `<title>Kiln &amp; Co</title><link>https://example.org/</link><description>&lt;p&gt;Pots&lt;/p&gt;</description>
  <atom:id>urn:example:kiln</atom:id><language>en</language><copyright>CC0</copyright><generator>Trowel</generator><ttl>90</ttl>
  <managingEditor>ed@example.org (Editor)</managingEditor><category>Craft</category><lastBuildDate>2025-03-04T10:00:00Z</lastBuildDate>
  <skipHours><hour>0</hour></skipHours><skipDays><day>Sunday</day></skipDays>
  <image><url>https://example.org/i.png</url><title>Logo</title><link>https://example.org/about</link><width>88</width></image>
  <atom:link rel="self" href="https://example.org/feed"/><atom:link rel="hub" href="https://example.org/hub"/>
  <itunes:author>Editor</itunes:author><itunes:block>yes</itunes:block><itunes:explicit>no</itunes:explicit><itunes:type>serial</itunes:type>
  <itunes:image href="https://example.org/a.jpg"/><itunes:keywords>clay, fire</itunes:keywords>
  <itunes:category text="Arts"><itunes:category text="Design"/><itunes:category text="Food &amp; Drink"/></itunes:category>
  <itunes:owner><itunes:name>Kit</itunes:name><itunes:email>kit@example.org</itunes:email></itunes:owner>
  <podcast:guid>g</podcast:guid><podcast:locked owner="kit@example.org">yes</podcast:locked><podcast:block id="x">no</podcast:block>
  <podcast:podroll><podcast:remoteItem feedGuid="a"/><podcast:remoteItem feedGuid="b"/></podcast:podroll><podcast:podping usesPodping="true"/>
  <podcast:value type="lightning" suggested="0.00000005"><podcast:valueRecipient address="a" split="40" fee="true"/>
    <podcast:valueTimeSplit startTime="1" duration="2"><podcast:remoteItem feedGuid="c"/></podcast:valueTimeSplit></podcast:value>
  <podcast:trailer url="https://example.org/t.mp3" pubdate="2025-01-01">Soon</podcast:trailer>
  <podcast:liveItem status="live" start="2025-03-05T10:00:00Z"><title>Live</title><guid>l</guid><itunes:image href="https://example.org/l.jpg"/>
    <enclosure url="https://example.org/l" length="1" type="audio/mpeg"/><podcast:contentLink href="https://example.org/w">Watch</podcast:contentLink></podcast:liveItem>
  <sy:updatePeriod>daily</sy:updatePeriod><sy:updateBase>2025-01-01</sy:updateBase><dc:publisher>Press</dc:publisher>`

const ITEMS = `<item xml:base="https://example.org/1/"><title>Glazes &lt;1&gt; “é”</title><link>https://example.org/1?a&amp;b</link><guid>1</guid>
  <pubDate>2025-03-03T08:00:00Z</pubDate><atom:updated>2025-03-04T08:00:00Z</atom:updated><dc:creator>Kit</dc:creator><dc:creator>Pat</dc:creator>
  <description>&lt;p&gt;Short&lt;/p&gt;</description><content:encoded>&lt;img src="a.png"&gt; ]]&gt;</content:encoded><category>a</category>
  <enclosure url="https://example.org/1.mp3" length="9" type="audio/mpeg"/><comments>https://example.org/1#c</comments>
  <source url="https://example.net/feed">Other</source><dc:language>de</dc:language><dc:rights>R</dc:rights>
  <itunes:duration>1:02:03</itunes:duration><itunes:episode>0</itunes:episode><itunes:summary>S &amp; T</itunes:summary>
  <podcast:person role="guest" href="https://example.org/p">Pat</podcast:person><podcast:season name="Spring">2</podcast:season>
  <podcast:alternateEnclosure type="audio/opus" default="true"><podcast:source uri="ipfs://x"/><podcast:integrity type="sri" value="v"/></podcast:alternateEnclosure>
  <psc:chapters><psc:chapter start="0" title="A"/><psc:chapter start="1:01.5" title="B" href="https://example.org/b"/></psc:chapters>
  <media:group><media:description>a\nb</media:description><media:content url="https://example.org/v.mp4" duration="61" isDefault="true">
    <media:thumbnail url="https://example.org/t.jpg" time="12"/></media:content>
    <media:community><media:starRating average="4.5"/><media:statistics views="5"/></media:community></media:group>
  <slash:comments>0</slash:comments><wfw:commentRss>https://example.org/c</wfw:commentRss><georss:point>45.25 -71.9</georss:point></item>
  <item><title>Clay</title><link>https://example.org/2</link><pubDate>2025-03-01T08:00:00Z</pubDate><author>kit@example.org (Kit)</author></item>`

/** A podcast that uses every namespace. */
export const FULL = rss(ITEMS, HEAD)
