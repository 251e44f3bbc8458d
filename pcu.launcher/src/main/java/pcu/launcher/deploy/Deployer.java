package pcu.launcher.deploy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.launcher.files.Failures;
import pcu.launcher.spi.Deployment;

/**
 * Keeps the framework in step with the deploy folder. One bundle runs for each symbolic name: the deployed jar with the
 * highest version (among equals, the last to arrive), or else the shipped one.
 */
public final class Deployer implements Deployment {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    final Map<String, Path> shipped;
    final Origins origins;
    final Quarantine quarantine;

    /** Jars that were set aside while they ran. */
    final Queue<BundleJar> toRemove = new ConcurrentLinkedQueue<>();

    /** The values of {@link #accepted}, for other threads. */
    volatile List<BundleJar> acceptedJars = List.of();

    private final Swapper swapper;
    private final DeployFolder folder;
    private final Staging staging;
    private final Refusals refusals = new Refusals();

    /** The jars that worked, by file name, in the order of their arrival. */
    private final Map<String, BundleJar> accepted = new LinkedHashMap<>();

    /** Where the shell fetched a bundle from, by symbolic name. */
    private final Map<String, URI> sources = new HashMap<>();

    private Map<String, DeployFolder.Stamp> seen = Map.of();

    /**
     * Makes a deployer that has not yet looked at the folder.
     *
     * @param shipped the jars of the product, by symbolic name
     */
    public Deployer(
            BundleContext context,
            ComponentLog components,
            Map<String, Path> shipped,
            DeployFolder folder,
            Path temporaryFolder)
            throws IOException {
        this.shipped = Map.copyOf(shipped);
        this.origins = new Origins(this.shipped.values());
        this.quarantine = folder.quarantine();
        this.swapper = new Swapper(context, components, origins);
        this.folder = folder;
        this.staging = new Staging(temporaryFolder);
    }

    /** At the start: brings back what ran before, even if its file has since been half overwritten, then scans. */
    public synchronized void restore() throws IOException {
        Set<String> present = folder.list().keySet();
        List<Path> waiting = new ArrayList<>();
        for (Path jar : folder.acceptedBefore()) {
            if (present.contains(jar.getFileName().toString())) {
                waiting.add(jar);
            } else {
                folder.forget(jar.getFileName().toString());
            }
        }
        while (waiting.removeIf(this::revive)) {
            LOG.debug("{} deployed jars still wait for others", waiting.size());
        }
        scan();
        refusals.report();
    }

    private boolean revive(Path jar) {
        try {
            admit(jar.getFileName().toString(), BundleJar.read(jar), true);
            return true;
        } catch (BundleException | IOException e) {
            // The scan meets the same jar in the deploy folder, and says why.
            return false;
        }
    }

    /** Acts on what has changed in the folder. */
    public synchronized void scan() throws IOException {
        removeSetAside();
        Map<String, DeployFolder.Stamp> before = seen;
        seen = folder.list();
        refusals.retain(seen.keySet());
        boolean changed = staging.hasRegainedSpace();
        if (!changed && seen.equals(before) && seen.keySet().containsAll(accepted.keySet())) {
            // Only now, since a jar that is still being copied deserves no complaint.
            refusals.report();
            return;
        }
        for (Map.Entry<String, DeployFolder.Stamp> file : seen.entrySet()) {
            if (!file.getValue().equals(before.get(file.getKey()))) {
                refusals.clear(file.getKey());
                changed |= offer(file.getKey());
            }
        }
        for (String name : List.copyOf(accepted.keySet())) {
            if (!seen.containsKey(name)) {
                withdraw(name);
            }
        }
        while (changed) {
            changed = refusals.worthRetrying().stream().anyMatch(this::offer);
        }
        quarantine.retain(accepted.values());
    }

    private void removeSetAside() {
        for (BundleJar jar = toRemove.poll(); jar != null; jar = toRemove.poll()) {
            fallBack(jar);
        }
    }

    /** Lets the jars of this name run again. */
    synchronized void release(String symbolicName) throws BundleException {
        removeSetAside();
        try {
            for (Map.Entry<String, BundleJar> file : Map.copyOf(accepted).entrySet()) {
                if (file.getValue().symbolicName().equals(symbolicName) && quarantine.holds(file.getValue())) {
                    quarantine.release(file.getValue());
                    admit(file.getKey(), file.getValue(), true);
                }
            }
        } catch (IOException e) {
            throw new BundleException(Failures.describe(e));
        }
    }

    /** Returns whether the file was accepted. */
    private boolean offer(String name) {
        try {
            BundleJar jar = staging.fetch(folder.file(name).toUri());
            BundleJar current = accepted.get(name);
            if (current == null || Files.mismatch(current.file(), jar.file()) >= 0) {
                admit(name, jar, true);
            }
            refusals.clear(name);
            return true;
        } catch (BundleException | IOException | IllegalStateException e) {
            refusals.add(name, e);
            return false;
        }
    }

    private void admit(String name, BundleJar jar, boolean start) throws BundleException, IOException {
        Optional<String> rival = best(jar.symbolicName(), name)
                .filter(other -> requireNonNull(accepted.get(other)).version().compareTo(jar.version()) > 0);
        boolean held = quarantine.holds(jar);
        if (held) {
            LOG.error(
                    "{} from deploy/{} stays set aside because {}. 'plugin restore {}' or a new version puts it back",
                    jar,
                    name,
                    quarantine.reason(jar),
                    jar.symbolicName());
        } else if (rival.isEmpty()) {
            swapper.replace(jar, folder.file(name).toUri(), start);
            LOG.warn(
                    "Deployed {} from deploy/{}{}",
                    jar,
                    name,
                    shipped.containsKey(jar.symbolicName()) ? " in place of the shipped bundle" : "");
        } else {
            LOG.warn("{} from deploy/{} stands by: deploy/{} has a higher version", jar, name, rival.get());
        }
        boolean ranBefore = isRunning(name);
        BundleJar previous = record(name, jar);
        if (previous != null
                && ranBefore
                && (held || rival.isPresent() || !previous.symbolicName().equals(jar.symbolicName()))) {
            fallBack(previous);
        }
    }

    /** Notes a jar as accepted and returns what the file held before. */
    private @Nullable BundleJar record(String name, BundleJar jar) throws IOException {
        BundleJar kept = jar.at(folder.accept(name, jar.file()));
        BundleJar previous = accepted.remove(name);
        accepted.put(name, kept);
        acceptedJars = List.copyOf(accepted.values());
        sources.remove(jar.symbolicName());
        return previous;
    }

    private void withdraw(String name) throws IOException {
        boolean ran = isRunning(name);
        BundleJar jar = requireNonNull(accepted.remove(name));
        acceptedJars = List.copyOf(accepted.values());
        if (ran) {
            fallBack(jar);
        }
        folder.forget(name);
    }

    /** Gives the place of a jar that has gone to the next of its name. */
    private void fallBack(BundleJar gone) {
        String symbolicName = gone.symbolicName();
        sources.remove(symbolicName);
        Optional<Path> next = currentJar(symbolicName);
        try {
            if (next.isPresent()) {
                BundleJar jar = BundleJar.read(next.get());
                swapper.replace(jar, next.get().toUri(), true);
                LOG.warn(
                        "Removed {}; {} {} is back",
                        gone,
                        best(symbolicName, "").isPresent() ? "the deployed" : "the shipped",
                        jar);
            } else if (swapper.find(symbolicName).isPresent()) {
                swapper.remove(swapper.find(symbolicName).get());
                LOG.warn("Removed {}", gone);
            }
        } catch (BundleException e) {
            LOG.error(
                    "{} runs on until the next start, because its successor is refused: {}",
                    gone,
                    Failures.describe(e));
        }
    }

    /** The file whose jar should run under a symbolic name, leaving one file out. */
    private Optional<String> best(String symbolicName, String exceptFile) {
        return accepted.entrySet().stream()
                .filter(file -> file.getValue().symbolicName().equals(symbolicName)
                        && !file.getKey().equals(exceptFile)
                        && !quarantine.holds(file.getValue()))
                .reduce((first, later) ->
                        first.getValue().version().compareTo(later.getValue().version()) > 0 ? first : later)
                .map(Map.Entry::getKey);
    }

    private boolean isRunning(String name) {
        BundleJar jar = accepted.get(name);
        return jar != null && best(jar.symbolicName(), "").equals(Optional.of(name));
    }

    private Optional<Path> currentJar(String symbolicName) {
        return best(symbolicName, "")
                .map(accepted::get)
                .map(BundleJar::file)
                .or(() -> Optional.ofNullable(shipped.get(symbolicName)));
    }

    /** Runs a task while no bundle is coming or going. */
    public synchronized void whenIdle(Runnable task) {
        task.run();
    }

    @Override
    public synchronized void start(Bundle bundle) throws BundleException {
        swapper.start(bundle);
    }

    @Override
    public synchronized void stop(Bundle bundle) throws BundleException {
        swapper.stop(bundle);
    }

    @Override
    public synchronized Bundle install(URI source) throws BundleException {
        BundleJar jar = staging.fetch(source);
        Bundle bundle = swapper.replace(jar, source, false);
        keep(jar, source);
        return bundle;
    }

    @Override
    public synchronized void update(Bundle bundle, URI source) throws BundleException {
        BundleJar jar = staging.fetch(source);
        if (!jar.symbolicName().equals(bundle.getSymbolicName())) {
            throw new BundleException("the jar holds " + jar.symbolicName() + ", not " + bundle.getSymbolicName());
        }
        swapper.update(bundle, jar, currentJar(jar.symbolicName()).orElse(jar.file()));
        keep(jar, source);
    }

    @Override
    public synchronized void update(Bundle bundle) throws BundleException {
        URI source = sources.get(bundle.getSymbolicName());
        Optional<Path> jar = currentJar(bundle.getSymbolicName());
        if (source != null) {
            update(bundle, source);
        } else if (jar.isPresent()) {
            swapper.update(bundle, BundleJar.read(jar.get()), jar.get());
        } else {
            bundle.update();
        }
    }

    /** Makes what the shell installed the only jar of its name in the folder, so that it also runs after a restart. */
    private void keep(BundleJar jar, URI source) throws BundleException {
        String name = best(jar.symbolicName(), "").orElse(jar.symbolicName() + ".jar");
        try {
            if (!toRemove.contains(jar)) {
                quarantine.release(jar);
            }
            folder.put(name, jar.file());
            record(name, jar);
            sources.put(jar.symbolicName(), source);
            for (Optional<String> other = best(jar.symbolicName(), name);
                    other.isPresent();
                    other = best(jar.symbolicName(), name)) {
                Files.deleteIfExists(folder.file(other.get()));
                accepted.remove(other.get());
                folder.forget(other.get());
            }
            LOG.warn("Deployed {} from {} as deploy/{}", jar, source, name);
        } catch (IOException e) {
            throw new BundleException("it is installed only until the next start: " + Failures.describe(e));
        }
    }

    @Override
    public synchronized void uninstall(Bundle bundle) throws BundleException {
        Optional<String> name = best(bundle.getSymbolicName(), "");
        if (name.isEmpty()) {
            swapper.remove(bundle);
            return;
        }
        try {
            Files.deleteIfExists(folder.file(name.get()));
            withdraw(name.get());
        } catch (IOException e) {
            throw new BundleException(Failures.describe(e));
        }
    }
}
