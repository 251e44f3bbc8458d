package pcu.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import pcu.faces.HttpListener.Reply;

/** Decides who is answered, and with what. */
final class Site {
    /** Another site can point a name of its own at this machine and then read the page, but not so an address. */
    private static final Pattern OWN_HOST =
            Pattern.compile("(?i)(localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+])(:\\d{1,5})?");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none';"
                    + " require-trusted-types-for 'script'; trusted-types 'none'",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cache-Control",
            "no-store");

    private final Map<String, Reply> assets = Map.of(
            "/page.css", asset("page.css", "text/css"),
            "/page.js", asset("page.js", "text/javascript"),
            "/icon.svg", asset("icon.svg", "image/svg+xml"));
    private final Pcu pcu;
    private final History history = new History();
    private final Observer observer;

    Site(Pcu pcu) {
        this.pcu = pcu;
        observer = new Observer(pcu);
    }

    private static Reply asset(String name, String mediaType) {
        try (InputStream in = Objects.requireNonNull(Site.class.getResourceAsStream(name), name)) {
            return new Reply(200, mediaType, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a point to the graphs. */
    void sample() {
        Totals totals = new Totals();
        pcu.report(totals);
        history.add(totals, pcu.nowNanos());
    }

    Reply answer(HttpExchange request) {
        HEADERS.forEach(request.getResponseHeaders()::set);
        List<String> hosts = request.getRequestHeaders().getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
            return Reply.refusal(403, "This page shows IMSIs, so it answers only to 'localhost' or an IP address");
        }
        String path = String.valueOf(request.getRequestURI().getPath());
        if (!path.equals("/")) {
            return assets.getOrDefault(path, Reply.refusal(404, "The page is at /"));
        }
        Query query = Query.of(request.getRequestURI());
        return new Reply(200, "text/html", Page.of(observer.look(), history.points(), query, story(query.phone())));
    }

    private List<String> story(String phone) {
        if (PhoneName.isValid(phone)) {
            return pcu.story(new PhoneName(phone));
        }
        return phone.isEmpty() ? List.of() : List.of("That is no IMSI, and no TLLI in hexadecimal.");
    }
}
