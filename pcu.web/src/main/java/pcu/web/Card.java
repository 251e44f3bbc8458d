package pcu.web;

import static pcu.web.Element.tag;

/** The frame around each part of the page. */
final class Card {
    private Card() {}

    static Element of(String id, String title, Element... besideTitle) {
        return tag("section", "card")
                .with("id", id)
                .add(tag("header").add(tag("h2").text(title)).add(besideTitle));
    }

    static Element note(String text) {
        return tag("p", "note").text(text);
    }

    static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
