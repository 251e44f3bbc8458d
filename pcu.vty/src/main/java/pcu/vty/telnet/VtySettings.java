package pcu.vty.telnet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.vty.table.Call;

/** {@code line vty}, the passwords and the banner. */
public final class VtySettings implements CommandProvider {
    private static final int DEFAULT_PORT = 4240;
    private static final String LOOPBACK = "127.0.0.1";

    /** Where the VTY listens. */
    record Line(boolean login, String address, int port) {
        List<String> saved() {
            List<String> lines = new ArrayList<>(List.of("line vty", login ? " login" : " no login"));
            if (port != DEFAULT_PORT || !address.equals(LOOPBACK)) {
                lines.add(" bind " + address + (port == DEFAULT_PORT ? "" : " " + port));
            }
            return lines;
        }
    }

    /** The greeting; a file is shown after it. */
    record Banner(boolean shown, Optional<String> file) {
        List<String> saved() {
            return shown ? file.map(name -> "banner motd file " + name).stream().toList() : List.of("no banner motd");
        }
    }

    final Setting<Optional<String>> hostname = word("hostname", "none");
    final Setting<Optional<String>> password = word("password", "none");
    final Setting<Optional<String>> enablePassword = word("enable password", "none");

    final Setting<Banner> banner =
            new Setting<>(Node.CONFIG, new Banner(true, Optional.empty()), "default", Banner::saved);
    final Setting<Line> line = new Setting<>(
            Node.CONFIG, new Line(false, LOOPBACK, DEFAULT_PORT), "no login, on 127.0.0.1 port 4240", Line::saved);

    public VtySettings() {
        Setting.Parser<Optional<String>> set = (old, call) -> Optional.of(call.word(0));
        Setting.Parser<Optional<String>> clear = (old, call) -> Optional.empty();
        Setting.Parser<Optional<String>> hashed = (old, call) -> {
            throw new CommandException("hashed passwords are not supported; give the password itself");
        };
        hostname.form("hostname WORD", "Name this PCU in `show version`", set)
                .form("no hostname [HOSTNAME]", "Remove the name", clear);
        password.form("password LINE", "Set the password that `login` asks for", set)
                .form("no password", "Remove the login password", clear)
                .hiddenForm("password <8-8> WORD", "Not supported", hashed);
        enablePassword
                .form("enable password LINE", "Set the password that `enable` asks for", set)
                .form("no enable password", "Let `enable` ask for no password", clear)
                .hiddenForm("enable password <8-8> WORD", "Not supported", hashed);

        banner.form("banner motd default", "Greet with the standard text", (old, call) -> banner(true))
                .form(
                        "banner motd file [FILE]",
                        "Show a file after the greeting; not from the VTY",
                        VtySettings::bannerFile)
                .form("no banner motd", "Do not greet", (old, call) -> banner(false));
        line.form("line vty /", "Configure the VTY", (old, call) -> old)
                .form("line / login", "Ask for the password", (old, call) -> new Line(true, old.address(), old.port()))
                .form(
                        "line / no login",
                        "Ask for no password",
                        (old, call) -> new Line(false, old.address(), old.port()))
                .form("line / bind A.B.C.D [<0-65535>]", "Listen on this address and port", VtySettings::bind)
                .hiddenForm("line / bind X:X::X:X [<0-65535>]", "Listen on this address and port", VtySettings::bind);
    }

    /** The name in the prompt. */
    public String hostname() {
        return hostname.get().orElse("OsmoPCU");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(hostname, password, enablePassword, banner, line);
    }

    private static Setting<Optional<String>> word(String keywords, String defaultText) {
        return new Setting<>(
                Node.CONFIG,
                Optional.empty(),
                defaultText,
                value -> value.isPresent() ? List.of(keywords + " " + value.get()) : List.of());
    }

    private static Banner banner(boolean shown) {
        return new Banner(shown, Optional.empty());
    }

    private static Banner bannerFile(Banner old, Invocation call) {
        if (call.count() > 0 && !Call.isTrusted(call)) {
            throw new CommandException("a banner file can only be named in the configuration file or in Gogo");
        }
        return new Banner(true, call.count() > 0 ? Optional.of(call.word(0)) : Optional.empty());
    }

    private static Line bind(Line old, Invocation call) {
        return new Line(old.login(), call.word(1), call.count() > 2 ? call.number(2) : DEFAULT_PORT);
    }
}
