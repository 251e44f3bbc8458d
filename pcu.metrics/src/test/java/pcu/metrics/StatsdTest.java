package pcu.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.vty.Vty;

class StatsdTest extends MetricsFixture {
    private DatagramSocket server;

    @BeforeEach
    void listen() throws IOException {
        server = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        server.setSoTimeout(20_000);
    }

    @AfterEach
    void close() {
        server.close();
    }

    private void startReporter(int interval, String... options) throws IOException {
        start(
                "stats interval " + interval,
                "stats reporter statsd",
                "remote-ip 127.0.0.1",
                "remote-port " + server.getLocalPort(),
                String.join("\n", options),
                "enable");
    }

    private DatagramPacket packet() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[65_536], 65_536);
        server.receive(packet);
        return packet;
    }

    private String datagram() throws IOException {
        DatagramPacket packet = packet();
        return new String(packet.getData(), 0, packet.getLength(), StandardCharsets.UTF_8);
    }

    /** The next datagram, without the bundle's own counters. */
    private List<String> next() throws IOException {
        return datagram().lines().filter(line -> !line.contains("pcu.stats.")).toList();
    }

    private List<String> reportNow() throws IOException {
        table.run("stats report");
        pass(0);
        return next();
    }

    @Test
    void withFlushPeriodOneEachReportHasEveryMetricAndCountersAsTheirRise() throws IOException {
        startReporter(0, "prefix TTCN3", "level subscriber", "flush-period 1", "mtu 1024");
        assignments = 4;
        pass(60);
        assignments = 7;

        assertThat(reportNow())
                .containsExactly(
                        "TTCN3.bts.0.immediate.assignment_UL:7|c",
                        "TTCN3.bts.0.ms.present:3|g",
                        "TTCN3.pcu.sgsn.0.rx_paging_ps:0|c",
                        "TTCN3.pcu.ms.0.sched:7|c");
        assertThat(reportNow())
                .hasSize(4)
                .contains("TTCN3.bts.0.immediate.assignment_UL:0|c", "TTCN3.bts.0.ms.present:3|g");
    }

    @Test
    void aGroupWithAnAliasIsSentUnderBothNamesAndShownOnce() throws IOException {
        metrics.bind(new MetricSource() {
            @Override
            public void report(MetricSink sink) {
                sink.group("bvc", "A BVC", 2, MetricSink.Level.GLOBAL);
                sink.instanceAlias("6619138");
                sink.counter("blocked", "Times blocked", 5);
            }

            @Override
            public void resetCounters() {}
        });
        startReporter(0, "mtu 1024");

        assertThat(reportNow()).contains("bvc.2.blocked:5|c", "bvc.6619138.blocked:5|c");
        assertThat(String.join("\n", table.run("show stats"))).containsOnlyOnce("Times blocked");
    }

    @Test
    void periodicReportsHaveWhatChangedAtTheirLevel() throws IOException {
        startReporter(5, "mtu 1024");
        pass(5);
        assertThat(next()).containsExactly("bts.0.immediate.assignment_UL:0|c", "bts.0.ms.present:3|g");

        assignments = 2;
        pass(5);
        assertThat(next()).containsExactly("bts.0.immediate.assignment_UL:2|c");

        present = -1;
        pass(5);
        assertThat(next()).containsExactly("bts.0.ms.present:0|g", "bts.0.ms.present:-1|g");
    }

    @Test
    void afterAResetCountingStartsFromZeroEvenPastTheOldValue() throws IOException {
        startReporter(0, "mtu 1024");
        assignments = 2;
        reportNow();

        table.run("stats reset");
        assignments = 5;

        assertThat(reportNow()).containsExactly("bts.0.immediate.assignment_UL:5|c");
    }

    @Test
    void datagramsStayWithinTheMtuAndTheLastMetricArrives() throws IOException {
        startReporter(0, "mtu 128", "level subscriber");
        phones = 40;
        table.run("stats report");
        pass(0);

        List<String> datagrams = new ArrayList<>();
        while (datagrams.isEmpty() || !datagrams.get(datagrams.size() - 1).endsWith("pcu.ms.39.sched:0|c")) {
            datagrams.add(datagram());
        }

        assertThat(datagrams).allMatch(datagram -> datagram.length() <= 100).hasSizeLessThan(15);
    }

    @Test
    void withoutAnMtuEachMetricTravelsAloneAndAPrefixStaysAName() throws IOException {
        startReporter(0, "prefix a:1|c", "local-ip 127.0.0.9");
        table.run("stats report");
        pass(0);

        assertThat(packet().getAddress().getHostAddress()).isEqualTo("127.0.0.9");
        assertThat(datagram()).isEqualTo("a.1_c.pcu.stats.0.reports.failed:0|c");
    }

    @Test
    void aReporterIsSavedAsOsmoPcuSavesIt() throws IOException {
        startReporter(0, "flush-period 2", "mtu 500", "stats reporter log x", "prefix a");

        assertThat(table.run("show running-config"))
                .containsSequence(
                        "stats interval 0",
                        "stats reporter statsd",
                        "  remote-ip 127.0.0.1",
                        "  remote-port " + server.getLocalPort(),
                        "  mtu 500",
                        "  level global",
                        "  no prefix",
                        "  flush-period 2",
                        "  disable",
                        "stats reporter log x",
                        "  level global",
                        "  prefix a",
                        "  enable");
    }

    @Test
    void aLogReporterWritesToTheLog() throws Exception {
        CompletableFuture<String> line = new CompletableFuture<>();
        Vty vty = new Vty(
                table,
                "1",
                new ByteArrayOutputStream() {
                    @Override
                    public void write(byte[] octets) {
                        String text = new String(octets, StandardCharsets.UTF_8);
                        if (text.contains("g=bts")) {
                            line.complete(text);
                        }
                    }
                },
                () -> {});
        assignments = 6;
        start(
                "line vty",
                "bind 127.0.0.1 0",
                "log stderr",
                "logging level lstats info",
                "stats reporter log",
                "enable");

        pass(5);

        assertThat(line.get(20, TimeUnit.SECONDS))
                .isEqualTo("DLSTATS INFO stats t=c p= g=bts i=0 n=immediate:assignment_UL v=6 d=6 u=\n");
        vty.deactivate();
    }
}
