package pcu.shell.command;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import pcu.api.command.CommandException;
import pcu.faces.Services;
import pcu.launcher.spi.Deployment;

/** The standard life-cycle commands. Unlike Felix's they take symbolic names, fail visibly, and check and keep jars. */
record BundleCommands(Services services) {
    private static final int MANY = Integer.MAX_VALUE;

    private interface Change {
        void apply(Deployment deployment) throws BundleException;
    }

    List<ShellCommand> commands() {
        UnaryOperator<List<String>> names =
                arguments -> bundles().map(Bundle::getSymbolicName).toList();
        return List.of(
                new ShellCommand(
                        "install",
                        "JAR...",
                        "Install files or URLs, and keep them in deploy/.",
                        ShellCommand.NOTHING,
                        call -> call.operands(1, MANY).forEach(jar -> install(call, jar))),
                new ShellCommand(
                        "update", "BUNDLE [JAR]", "Give a bundle new content, or read it again.", names, this::update),
                new ShellCommand(
                        "uninstall",
                        "BUNDLE...",
                        "Remove bundles; a shipped one returns at the next start.",
                        names,
                        call -> bundles(call.operands(1, MANY))
                                .forEach(bundle -> change(
                                        "uninstall " + bundle.getSymbolicName(),
                                        deployment -> deployment.uninstall(bundle)))),
                new ShellCommand(
                        "start", "BUNDLE|JAR...", "Start bundles, given by id or symbolic name.", names, this::start),
                new ShellCommand(
                        "stop",
                        "BUNDLE...",
                        "Stop bundles until they or the PCU are started again.",
                        names,
                        call -> bundles(call.operands(1, MANY, "-t"))
                                .forEach(bundle -> change(
                                        "stop " + bundle.getSymbolicName(), deployment -> deployment.stop(bundle)))));
    }

    private Bundle install(Call call, String jar) {
        AtomicReference<Bundle> installed = new AtomicReference<>();
        URI source = locate(call, jar);
        change("install " + jar, deployment -> installed.set(deployment.install(source)));
        Bundle bundle = requireNonNull(installed.get());
        call.print(List.of("Bundle ID: " + bundle.getBundleId()));
        return bundle;
    }

    private void update(Call call) {
        List<String> operands = call.operands(1, 2);
        Bundle bundle = bundle(operands.get(0));
        if (bundle.getBundleId() == 0) {
            throw new CommandException("the framework changes only with an upgrade of the PCU");
        }
        String what = "update " + bundle.getSymbolicName();
        if (operands.size() == 1) {
            change(what, deployment -> deployment.update(bundle));
        } else {
            URI source = locate(call, operands.get(1));
            change(what, deployment -> deployment.update(bundle, source));
        }
    }

    private void start(Call call) {
        for (String word : call.operands(1, MANY, "-t", "-p")) {
            Bundle bundle = word.contains("/") || word.endsWith(".jar") ? install(call, word) : bundle(word);
            change("start " + bundle.getSymbolicName(), deployment -> deployment.start(bundle));
        }
    }

    /** A URL, or a file name relative to the folder that the shell was opened in. */
    static URI locate(Path folder, String jar) {
        if (jar.startsWith("file:")) {
            String path = jar.replaceFirst("^file:(//(localhost)?(?=/))?", "");
            Path literal = folder.resolve(path);
            return (Files.exists(literal)
                            ? literal
                            : folder.resolve(URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8)))
                    .toUri();
        }
        return jar.matches("[a-z]+://.*")
                ? URI.create(jar)
                : folder.resolve(jar).toUri();
    }

    private static URI locate(Call call, String jar) {
        return locate(call.session().currentDir(), jar);
    }

    private Stream<Bundle> bundles() {
        return Arrays.stream(services.context().getBundles());
    }

    /** All are looked up before any is changed. */
    private List<Bundle> bundles(List<String> words) {
        return words.stream().map(this::bundle).toList();
    }

    private Bundle bundle(String word) {
        return bundles()
                .filter(bundle ->
                        word.equals(bundle.getSymbolicName()) || word.equals(String.valueOf(bundle.getBundleId())))
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new CommandException(
                        "no bundle has the id or symbolic name '" + word + "'; 'lb -s' lists them"));
    }

    /** Runs on another thread, so that neither Ctrl-C nor a lost connection leaves a change half made. */
    private void change(String what, Change change) {
        Deployment deployment = services.use(Deployment.class, Function.identity());
        Runnable task = () -> {
            try {
                change.apply(deployment);
            } catch (BundleException e) {
                throw new CompletionException(e);
            }
        };
        try {
            CompletableFuture.runAsync(task, work -> new Thread(work, "pcu-shell-change").start())
                    .join();
        } catch (CompletionException e) {
            Throwable failure = requireNonNull(e.getCause());
            throw new CommandException("cannot " + what + ": " + failure.getMessage()
                    + (failure.getCause() == null ? "" : " " + failure.getCause()));
        }
    }
}
