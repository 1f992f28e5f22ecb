"""Prints, as JSON, what feedparser and podcastparser read from one feed file."""

import calendar
import json
import sys

import feedparser
import podcastparser


def with_feedparser(path):
    with open(path, "rb") as file:
        parsed = feedparser.parse(file)
    if parsed.bozo:
        raise parsed.bozo_exception
    entries = [
        {
            "title": entry.title,
            "url": entry.link,
            "published": calendar.timegm(entry.published_parsed),
            "enclosures": [[it.href, it.type, int(it.length)] for it in entry.enclosures],
        }
        for entry in parsed.entries
    ]
    return {"title": parsed.feed.title, "url": parsed.feed.link, "entries": entries}


def with_podcastparser(path):
    with open(path, "rb") as file:
        parsed = podcastparser.parse("https://example.org/feed", file)
    entries = [
        {
            "title": episode["title"],
            "url": episode["link"],
            "published": episode["published"],
            "enclosures": [[it["url"], it["mime_type"], it["file_size"]] for it in episode["enclosures"]],
        }
        for episode in parsed["episodes"]
    ]
    first = parsed["episodes"][0]
    return {
        "title": parsed["title"],
        "url": parsed["link"],
        "entries": entries,
        "duration": first["total_time"],
        "chapters": [[it["start"], it["title"]] for it in first.get("chapters", [])],
    }


print(json.dumps({"feedparser": with_feedparser(sys.argv[1]), "podcastparser": with_podcastparser(sys.argv[1])}))
