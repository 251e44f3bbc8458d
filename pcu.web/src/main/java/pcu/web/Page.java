package pcu.web;

import static pcu.web.Element.tag;

import java.util.List;

/** The whole document. */
final class Page {
    private Page() {}

    static String of(Observer.View view, List<History.Point> points, Query query, List<String> story) {
        Element head = tag("head")
                .add(
                        tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"),
                        tag("title").text(VerdictCards.summary(view) + " · Modular PCU"),
                        tag("link").with("rel", "stylesheet").with("href", "page.css"),
                        tag("link").with("rel", "icon").with("href", "icon.svg"),
                        tag("script").with("type", "module").with("src", "page.js"));
        Element main = tag("main")
                .add(
                        VerdictCards.of(view),
                        Graphs.goodput(points),
                        Graphs.delay(points),
                        new TimeslotMap(view, query).card(),
                        tag("div", "beside").add(PhoneCards.list(view, query), PhoneCards.story(query, story)),
                        PluginCard.of(view.plugins()));
        Element banner = tag("header")
                .add(
                        tag("h1").text("Modular PCU"),
                        tag("p").with("id", "freshness").with("role", "status"));
        return tag("html")
                .with("lang", "en")
                .add(head, tag("body").add(banner, main))
                .appendTo(new StringBuilder("<!DOCTYPE html>"))
                .toString();
    }
}
