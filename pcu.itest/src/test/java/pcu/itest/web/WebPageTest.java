package pcu.itest.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.api.SlotSet;
import pcu.itest.host.Outcome;
import pcu.itest.host.Pcu;
import pcu.itest.lab.Await;
import pcu.itest.lab.Http;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.testing.Prerequisites;

/** One visit, from before the BTS starts until bundles are replaced. It leaves pictures in {@code target}. */
class WebPageTest {
    private static final String MARKUP = "<marquee>&amp;";

    private final Http http = new Http(Pcu.freePort());

    @TempDir
    Path folder;

    @Test
    void followsThePcuInABrowser() throws IOException {
        try (Browser browser = new Browser(folder);
                Pcu pcu = new Pcu(Files.createDirectory(folder.resolve(MARKUP)));
                Testbed bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()).survivesOverflows())) {
            isOffUntilAskedFor(pcu.start());
            refusesWhatIsNotAVisit();
            browser.start();
            browser.open("http://localhost:" + http.port() + "/");
            saysWhyTheCellIsDown(browser);
            List<Handset> phones = serve(bed);
            showsTrafficWithoutBeingReloaded(browser);
            tellsStories(browser, phones);
            followsASwap(browser, pcu);
            fits(browser, "desktop", 1200, 1200);
            fits(browser, "tablet", 810, 1500);
            fits(browser, "phone", 360, 2000);
            assertThat(browser.complaints()).isEmpty();
            saysWhenItIsStaleAndRecovers(browser, pcu);
        }
    }

    private void isOffUntilAskedFor(Pcu pcu) {
        assertThat(pcu.gogo("show running-config")).contains("pcu-socket").doesNotContain("\nweb");
        assertThat(listeners(pcu)).containsOnly("127.0.0.1:" + pcu.vtyPort);
        pcu.gogo("set web " + http.port());
        Await.until("the page", () -> http.get("/").startsWith("HTTP/1.1 200"));
        assertThat(listeners(pcu)).containsOnly("127.0.0.1:" + pcu.vtyPort, "127.0.0.1:" + http.port());
        assertThat(pcu.gogo("show running-config")).contains("\nweb " + http.port() + " 127.0.0.1");
    }

    private static List<String> listeners(Pcu pcu) {
        return Outcome.of(Prerequisites.requireProgram("ss"), "-Hltnp")
                .success()
                .lines()
                .filter(line -> line.contains("pid=" + pcu.program().pid() + ","))
                .map(line -> line.split(" +", -1)[3].replaceAll("\\[::ffff:(.*)]", "$1"))
                .toList();
    }

    private void refusesWhatIsNotAVisit() {
        for (String host : List.of("localhost:8080", "127.0.0.1", "[::1]:9241")) {
            assertThat(http.ask("GET /", "Host: " + host))
                    .startsWith("HTTP/1.1 200")
                    .containsIgnoringCase("Content-Security-Policy: default-src 'none';")
                    .doesNotContain("unsafe-");
        }
        for (String header : List.of(
                "Host: pcu.example",
                "Host: localhost.example",
                "Host: 127.0.0.1.example",
                "Host: localhost\r\nHost: pcu.example",
                "Accept: */*")) {
            assertThat(http.ask("GET /", header)).startsWith("HTTP/1.1 403").doesNotContain("Cell 0");
        }
        assertThat(http.ask("POST /", "Host: localhost")).startsWith("HTTP/1.1 405");
        assertThat(http.get("/Site.class")).startsWith("HTTP/1.1 404");
        assertThat(http.get("/?phone=%zz")).startsWith("HTTP/1.1 400");
        assertThat(http.get("/?phone=1%0Awrite")).contains("That is no IMSI");
    }

    private static void saysWhyTheCellIsDown(Browser browser) throws IOException {
        browser.await("#verdicts", "Cell 0 is down.*Cause.*Fix");
        assertThat(browser.text("#verdicts")).as("the socket's path").contains(MARKUP);
        assertThat(browser.count("marquee")).isZero();
        fits(browser, "down", 360, 1200);
        browser.resize(1280, 1000);
    }

    private static List<Handset> serve(Testbed bed) {
        TestCell cell = bed.addCell(spec -> spec.trxs(2, SlotSet.range(3, 7)));
        bed.start();
        bed.awaitService();
        List<Handset> phones = List.of(
                cell.addDetachedPhone(PhoneSpec.numbered(1).twoPhaseAccess(true)),
                cell.addDetachedPhone(PhoneSpec.numbered(2).egprs(false)));
        phones.forEach(Handset::attach);
        phones.forEach(Handset::awaitOnline);
        phones.get(0).download();
        phones.get(1).upload();
        return phones;
    }

    private static void showsTrafficWithoutBeingReloaded(Browser browser) {
        browser.await("#verdicts", "Cell 0 is serving");
        browser.await("#goodput", "[1-9]\\d+ kbit/s down.*[1-9]\\d* kbit/s up");
        browser.await("#delay", "[1-9]\\d* ms mean");
        browser.await("#phones", "active\\s+0\\s+EGPRS 12[^\\n]* B\\s+[1-9]\\d+");
        assertThat(browser.count("#timeslots .pdch")).isEqualTo(10);
        assertThat(browser.evaluate("document.querySelector('.line.dl').getBBox().height")
                        .getAsDouble())
                .isPositive();
    }

    private static void tellsStories(Browser browser, List<Handset> phones) {
        String first = phones.get(0).subscriber().imsi().toString();
        browser.click("#phones a[href*='" + first + "']");
        browser.await("#story", "IMSI " + first + ".*Verdict: served.*made an access");
        Await.until("its four timeslots", () -> browser.count("#timeslots .bars .chosen") >= 4);

        browser.type("#story input", "\">" + MARKUP);
        browser.click("#story button");
        browser.await("#story", "That is no IMSI");
        assertThat(browser.count("marquee")).isZero();

        browser.type("#story input", phones.get(1).subscriber().tlli().toString());
        String graph =
                browser.evaluate("document.querySelector('.line.dl').outerHTML").getAsString();
        Await.until(
                "a refresh, which must keep what was typed",
                () -> !browser.evaluate("document.querySelector('.line.dl').outerHTML")
                        .getAsString()
                        .equals(graph));
        browser.click("#story button");
        browser.await("#story", "IMSI " + phones.get(1).subscriber().imsi());
    }

    private static void followsASwap(Browser browser, Pcu pcu) {
        browser.await("#plugins", "✓ dynamic");
        pcu.gogo("select alloc-algorithm b");
        browser.await("#plugins", "✓ b\\b");
    }

    private static void fits(Browser browser, String name, int width, int height) throws IOException {
        browser.resize(width, height);
        browser.evaluate("scrollTo(0, 0)");
        browser.photograph(Path.of("target", "web-" + name + ".png"));
        assertThat(browser.evaluate("[...document.querySelectorAll('html, .card, .scrolls')]"
                                + ".filter(box => box.scrollWidth > box.clientWidth).map(box => box.innerText)")
                        .getAsJsonArray())
                .as("what is too wide for %d pixels", width)
                .isEmpty();
    }

    private void saysWhenItIsStaleAndRecovers(Browser browser, Pcu pcu) {
        pcu.gogo("set no web");
        browser.await("#freshness", "No answer from the PCU since");
        assertThat(listeners(pcu)).hasSize(1);
        pcu.gogo("set web " + http.port());
        browser.await("#freshness", "Live");

        pcu.gogo("stop pcu.scheduler");
        browser.await("#verdicts", "Cell 0 is down");
        pcu.gogo("update pcu.web");
        pcu.gogo("start pcu.scheduler");
        browser.await("#verdicts", "Cell 0 is serving");
    }
}
