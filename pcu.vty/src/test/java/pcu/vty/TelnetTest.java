package pcu.vty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.vty.telnet.TelnetServer;

class TelnetTest extends VtyFixture {
    private static final String TO_PCU = "enable\nconfigure terminal\npcu\n";

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r\0", "\r"})
    void eachLineGetsOnePromptOfItsNode(String end) throws IOException {
        start("");

        assertThat(type("en\nconf t\npcu\ngam 4\nexit\nlog stderr\nend\ndisable\nexit\n".replace("\n", end)))
                .startsWith("Welcome to the OsmoPCU VTY interface\n")
                .endsWith("""
                        OsmoPCU> en
                        OsmoPCU# conf t
                        OsmoPCU(config)# pcu
                        OsmoPCU(config-pcu)# gam 4
                        OsmoPCU(config-pcu)# exit
                        OsmoPCU(config)# log stderr
                        OsmoPCU(config-log)# end
                        OsmoPCU# disable
                        OsmoPCU> exit
                        """);
        assertThat(sample.gamma.get()).isEqualTo(4);
    }

    @Test
    void configureNeedsNoSecondWord() throws IOException {
        start("");

        assertThat(type("enable\nconfigure\n")).endsWith("OsmoPCU# configure\nOsmoPCU(config)# ");
    }

    @Test
    void showRuntimeBeginsAsInLibosmocore() throws IOException {
        start("");

        assertThat(type("show runtime\n")).contains("\nosmo-io backend: poll\nJava: ", Runtime.version() + "\n");
    }

    @Test
    void telnetNegotiationIsNoInput() throws IOException {
        start("");
        byte[] keys = HexFormat.of().parseHex("fffd01fffb1f" + "7768" + "fffa1f0050ffff18fff0" + "6f0d00");

        assertThat(type(keys)).contains("OsmoPCU> who\n vty connected from 127.0.0.1:");
    }

    @Test
    void errorsAreOsmocomsAndNameTheRange() throws IOException {
        start("");

        assertThat(type("write\n" + TO_PCU + "gamma 63\ngamma\nflow 1\n"))
                .contains("write\n% Unknown command.\nOsmoPCU> ")
                .contains("% Unknown command.\n% '63' is out of range <0-62>; valid form: gamma <0-62>\n")
                .contains("% Command incomplete.\n")
                .contains("% Ambiguous command.\n");
    }

    @Test
    void aQuestionMarkListsWhatCanFollowAndKeepsTheLine() throws IOException {
        start("");

        assertThat(type(TO_PCU + "cs ?2 ?3\nxx?"))
                .contains("cs \n  <1-4>  Initial scheme\n  max    Set cs max\nOsmoPCU(config-pcu)# cs 2 ")
                .contains("\n  [<1-4>]  Initial scheme\n  <cr>\n")
                .contains("xx\n% There is no matched command.\n");
        assertThat(sample.cs.get()).containsExactly(2, 3);
    }

    @Test
    void tabCompletesAsFarAsItCanAndThenLists() throws IOException {
        start("");

        assertThat(type(TO_PCU + "all\tac\t\nfl\t\t")).contains("\nflow-control  flow-control-interval\n");
        assertThat(sample.allocator.get()).isEqualTo("acme");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma 13\1772\n",
                "gamma 2\033[D1\n",
                "amma 1\001g\0052\n",
                "nonsense\025gamma 12\n",
                "gamma 44 \02712\n",
                "gamma 1234\002\002\013\n",
                "gamma 912\033OD\033OD\033OD\033[3~\n",
                "gamma 12\ngamma 4\n\033[A\033[A\n",
                "gamma 12\ngamma 4\n\020\020\016\b12\n",
                "gamma\u00a012\n",
                "gamma 12\ud83d\ude00\b\n"
            })
    void editingKeysAndHistoryWork(String keys) throws IOException {
        start("");

        type(TO_PCU + keys);

        assertThat(sample.gamma.get()).isEqualTo(12);
    }

    @Test
    void controlCDropsTheLineAndLeavesTheConfiguration() throws IOException {
        start("");

        assertThat(type(TO_PCU + "gamma 9\003")).endsWith("OsmoPCU# ");
        assertThat(sample.gamma.get()).isZero();
    }

    @Test
    void listShowsHiddenCommandsOnlyToAnExpert() throws IOException {
        start("");

        assertThat(type(TO_PCU + "list\n"))
                .contains("\n  cs <1-4> [<1-4>]\n", "\n  write\n")
                .doesNotContain("quit");
        assertThat(type("enable expert-mode\nlist\n")).contains("\n  quit\n");
    }

    @Test
    void passwordsAreAskedForAndNeverShown() throws IOException {
        start("password one?\nenable password two\nline vty\n login");

        assertThat(type("x\none?\nenable\ntwo\nconf t\nena pass three\nend\ndisable\nshow history\n"))
                .contains("Password: \nPassword: \nOsmoPCU> enable\nPassword: \nOsmoPCU# ")
                .containsOnlyOnce("three")
                .doesNotContain("one?", "two");
        assertThat(type("a\nb\nc\n"))
                .endsWith("% Bad passwords, too many failures!\n")
                .doesNotContain("OsmoPCU>");
        assertThat(type("one?\nenable\ntwo\n\n\003\n"))
                .endsWith("% Bad enable passwords, too many failures!\nOsmoPCU> ");
        assertThat(counter("pcu:vty/passwords:wrong")).isEqualTo(7);
    }

    @Test
    void loginWithoutAPasswordLetsNobodyIn() throws IOException {
        start("line vty\n login");

        assertThat(type("")).endsWith("Vty password is not set.\n");
    }

    @Test
    void theVtyNamesNoFile() throws IOException {
        start("");
        Path path = folder.resolve("chosen");

        assertThat(type("en\nconf t\nlog file " + path + "\nbanner motd file " + file() + "\nwrite file " + path
                        + "\n"))
                .contains(
                        "% the VTY cannot choose where",
                        "% a banner file can only", "% The configuration is only saved");
        assertThat(path).doesNotExist();
    }

    @Test
    void theBannerFileFollowsTheGreeting() throws IOException {
        start("banner motd file " + Files.writeString(folder.resolve("motd"), "Site 7\n"));

        assertThat(type("show version\necho a b\n"))
                .contains("\na b\n", "\nSite 7\n", "\nOsmoPCU 1.2.3-modular (OsmoPCU).\n");
    }

    @Test
    void octetsThatAreNoUtf8NeverReachTheFile() throws IOException {
        start("");

        assertThat(type((TO_PCU + "pcu-socket münchen\n").getBytes(StandardCharsets.ISO_8859_1)))
                .contains("cannot be shown");
        assertThat(sample.socket.get()).isEmpty();
        type(TO_PCU + "pcu-socket münchen\n");
        assertThat(sample.socket.get()).isEqualTo("münchen");
    }

    @Test
    void aLongLineIsRefusedBeforeItEndsAndNoPartOfItRuns() throws IOException {
        start("");

        try (Socket client = connect()) {
            exchange(client, TO_PCU + "gamma 2" + " ".repeat(5000), "% The line is longer than 4096");
            exchange(client, "gamma 4\nend\n", "OsmoPCU# ");
        }

        assertThat(sample.gamma.get()).isZero();
        assertThat(counter("pcu:vty/lines:too_long")).isOne();
    }

    @Test
    void clientsPastTheLimitAreRefusedUntilOneLeaves() throws Exception {
        start("");
        List<Socket> clients = new ArrayList<>();
        for (int i = 0; i < TelnetServer.MOST_CLIENTS; i++) {
            clients.add(connect());
            exchange(clients.get(i), "", "OsmoPCU> ");
        }

        assertThat(type("")).isEqualTo("% Too many connections; the limit is 32.\n");
        assertThat(counter("pcu:vty/connections:refused")).isOne();
        for (Socket client : clients) {
            client.close();
        }
        await(() -> type("").contains("OsmoPCU> "));
    }

    @Test
    void aClientThatDoesNotReadStallsNobodyElse() throws IOException {
        start("");

        try (Socket stalled = connect()) {
            exchange(stalled, "logging enable\nlogging filter all 1\n" + "show lines 100000\n".repeat(50), "line 1");

            assertThat(type("logp pcu error hello\n".repeat(100) + TO_PCU + "gamma 2\nwrite\n"))
                    .contains("Configuration saved");
        }
    }

    @Test
    void unreadOutputPastItsLimitCostsTheStalledClientItsConnection() throws Exception {
        start("");

        try (Socket stalled = connect()) {
            exchange(stalled, "show lines 100000\n".repeat(50), "line 1");

            // Until the kernel's buffers are full the client is not stalled, and another may be the one that is cut.
            await(() -> type("show lines 100000\n").contains("line 100000\n")
                    && !type("who\n").contains(":" + stalled.getLocalPort() + "\n"));
            assertThat(counter("pcu:vty/connections:stalled")).isPositive();
        }
    }

    @Test
    void bindMovesTheVtyAtOnceAndWaitsForAPortInUse() throws Exception {
        start("");
        int first = port;
        try (ServerSocket squatter = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(type("en\nconf t\nline vty\nbind 127.0.0.1 " + squatter.getLocalPort() + "\nend\n"))
                    .endsWith("OsmoPCU# ");
            port = squatter.getLocalPort();
            await(() -> standardError
                    .toString(StandardCharsets.UTF_8)
                    .contains("The VTY cannot listen on 127.0.0.1 " + port));
        }

        await(() -> catchThrowable(() -> type("")) == null);
        port = first;
        assertThatThrownBy(this::connect).isInstanceOf(ConnectException.class);
    }

    @Test
    void checkingAFileOpensNeitherPortNorLog() throws IOException {
        port = freePort();
        vty = new Vty(table, "1", standardError, () -> {});
        Files.writeString(
                file(), "log file " + folder + "/log\nline vty\n bind 127.0.0.1 " + port + "\nstats-tcp interval 1");

        assertThat(table.load(file(), true, true)).isEmpty();

        assertThatThrownBy(this::connect).isInstanceOf(ConnectException.class);
        assertThat(folder.resolve("log")).doesNotExist();
    }

    @Test
    void shutdownNeedsEnableMode() throws IOException {
        start("");

        type("shutdown\n");
        assertThat(shutDown).isFalse();
        type("enable\nshutdown\n");
        assertThat(shutDown).isTrue();
    }

    @Test
    void theXmlReferenceIsWellFormedAndHasHiddenCommandsOnlyOnRequest() throws Exception {
        start("");

        assertThat(commandsOfReference("xml"))
                .contains("cs <1-4> [<1-4>]", "logging enable")
                .doesNotContain("quit");
        assertThat(commandsOfReference("xml expert")).contains("cs <1-4> [<1-4>]", "quit");
        assertThat(commandsOfReference("xml hidden")).contains("quit").doesNotContain("logging enable");
    }

    private List<String> commandsOfReference(String form) throws Exception {
        byte[] xml = String.join("\n", table.run("show vty-reference " + form)).getBytes(StandardCharsets.UTF_8);
        org.w3c.dom.NodeList commands = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("command");
        return IntStream.range(0, commands.getLength())
                .mapToObj(
                        i -> commands.item(i).getAttributes().getNamedItem("id").getNodeValue())
                .toList();
    }
}
