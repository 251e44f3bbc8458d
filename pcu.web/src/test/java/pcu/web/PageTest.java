package pcu.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pcu.api.metrics.MetricSink;
import pcu.faces.Rows;

class PageTest implements Pcu {
    private static final String MARKUP = "\"><img src=x>&lt;\u202e";
    private static final Query NO_CHOICE = new Query("", "");

    private final Map<String, Rows> listings = new HashMap<>();
    private final Observer observer = new Observer(this);
    private long millis;
    private int looksAtPhones;

    @Override
    public Rows listing(String name) {
        looksAtPhones += name.equals("phones") ? 1 : 0;
        return listings.getOrDefault(name, new Rows(List.of(), List.of()));
    }

    @Override
    public List<String> story(PhoneName phone) {
        return List.of();
    }

    @Override
    public void report(MetricSink sink) {}

    @Override
    public long nowNanos() {
        return millis * 1_000_000;
    }

    private void add(String listing, String columns, Object... cells) {
        listings.computeIfAbsent(listing, name -> new Rows(List.of(columns.split(" ")), new ArrayList<>()))
                .rows()
                .add(List.of(cells));
    }

    private void addPhone(int cell, String imsi, Object trx, String state) {
        add("phones", "cell tlli imsi trx dl_slots state", cell, imsi, imsi, trx, "6,7", state);
    }

    private String page(Query query, String... story) {
        return Page.of(observer.look(), List.of(), query, List.of(story));
    }

    @Test
    void whatOthersSayStaysText() {
        add("verdicts", "cell verdict", MARKUP, MARKUP);
        add("findings", "cell severity saw cause fix", MARKUP, "down", MARKUP, MARKUP, MARKUP);
        add("cells", "cell identity mode", MARKUP, MARKUP, MARKUP);
        add("slots", "cell trx ts arfcn", MARKUP, MARKUP, 7, MARKUP);
        add("plugins", "kind name state bundle detail", MARKUP, MARKUP, MARKUP, MARKUP, MARKUP);
        addPhone(0, MARKUP, MARKUP, MARKUP);

        assertThat(page(new Query(MARKUP, MARKUP), MARKUP, "  1.0 s ago  " + MARKUP))
                .contains("<dd>&quot;&gt;&lt;img src=x&gt;&amp;lt;\\u202e</dd>")
                .doesNotContain("<img", "\"&gt;", "\u202e");
    }

    @Test
    void saysWhatIsMissingWhileNoBundleAnswers() {
        assertThat(page(NO_CHOICE)).contains("There is no verdict", "No cell has a PDCH", "No phone is known");
    }

    @Test
    void drawsTheChosenCellWithItsOwnPhones() {
        add("slots", "cell trx ts dl_tbfs", 0, 0, 7, 1);
        add("slots", "cell trx ts dl_tbfs", 1, 0, 5, 0);
        add("slots", "cell trx ts dl_tbfs", 1, 0, 6, 2);
        addPhone(0, "1000", 0, "active");
        addPhone(1, "1001", 0, "active");
        addPhone(1, "1002", 1, "active");

        assertThat(page(NO_CHOICE)).containsOnlyOnce("title=\"1000\"").doesNotContain("title=\"1001\"");
        assertThat(page(new Query("", "1")))
                .containsOnlyOnce("title=\"1001\"")
                .containsOnlyOnce("<a></a>")
                .doesNotContain("title=\"1000\"", "title=\"1002\"");
    }

    @Test
    void aFloodHidesNeitherTheBusyNorTheTroubledAndIsListedLessOften() {
        for (int i = 0; i < 4998; i++) {
            addPhone(0, "1" + i, "-", "unheard");
        }
        addPhone(0, "9001", 0, "active");
        addPhone(0, "9002", "-", "rejected");

        assertThat(page(NO_CHOICE)).contains("101 of 5000 known", ">9001<", ">9002<");
        millis = 4900;
        observer.look();
        assertThat(looksAtPhones).isEqualTo(1);
        millis = 5100;
        observer.look();
        assertThat(looksAtPhones).isEqualTo(2);
    }
}
