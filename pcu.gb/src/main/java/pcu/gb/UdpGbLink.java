package pcu.gb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.gb.GbConfig;
import pcu.api.gb.GbEvents;
import pcu.api.gb.GbLink;
import pcu.api.health.Finding;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.gb.bssgp.BssgpContext;
import pcu.gb.bssgp.BssgpEntity;
import pcu.gb.bssgp.Bvc;
import pcu.gb.ns.Dialect;
import pcu.gb.ns.NetworkService;
import pcu.gb.ns.NseSpec;

/** Keeps the NS entities and BVCs in line with the cells that the engine announces. */
final class UdpGbLink implements GbLink {
    static final Logger LOG = LoggerFactory.getLogger("pcu.lbssgp");

    private final NetworkService ns;
    private final BssgpContext context;
    private final Supplier<Dialect> dialect;
    private final GbEvents events;
    private final Timer planning;
    private final Map<Integer, AnnouncedCell> cells = new LinkedHashMap<>();
    private final Map<NseSpec, BssgpEntity> entities = new LinkedHashMap<>();
    private final Map<Integer, Bvc> bvcs = new TreeMap<>();
    /** A socket keeps its note, but the state in it is good for one start only. */
    private final Set<NseSpec> resumed = new HashSet<>();

    private Map<Integer, String> refusals = Map.of();
    private boolean started;
    private boolean closed;

    UdpGbLink(RadioThread thread, NetworkService ns, BssgpContext context, Supplier<Dialect> dialect, GbEvents events) {
        this.ns = ns;
        this.context = context;
        this.dialect = dialect;
        this.events = events;
        planning = thread.newTimer(this::followPlan);
    }

    /** Sockets may open from now on. */
    void start() {
        started = true;
        replan();
    }

    /** In a turn of its own, so that cells announced together are planned together and no event interrupts a call. */
    void replan() {
        if (started && !closed) {
            planning.startNanos(0);
        }
    }

    @Override
    public void cellUp(int bts, CellIdentity identity, GbConfig config) {
        AnnouncedCell cell = new AnnouncedCell(bts, identity, config, true);
        if (!cell.equals(cells.put(bts, cell))) {
            replan();
        }
    }

    @Override
    public void cellDown(int bts) {
        // To the end of the order, so that it cannot later displace a cell that has taken its place.
        AnnouncedCell cell = cells.remove(bts);
        if (cell != null) {
            cells.put(bts, new AnnouncedCell(bts, cell.identity(), cell.config(), false));
            withBvc(bts, bvc -> bvc.setUp(false));
            replan();
        }
    }

    @Override
    public boolean sendUplink(int bts, Tlli tlli, byte[] frame, int length) {
        Bvc bvc = bvcs.get(bts);
        return bvc != null && bvc.messages.sendUplink(tlli, frame, length);
    }

    @Override
    public boolean reportDiscarded(int bts, Tlli tlli, int frames, int octets) {
        Bvc bvc = bvcs.get(bts);
        return bvc != null && bvc.messages.reportDiscarded(tlli, frames, octets);
    }

    @Override
    public void reportRadioStatus(int bts, Tlli tlli, RadioCause cause) {
        withBvc(bts, bvc -> bvc.messages.reportRadioStatus(tlli, cause));
    }

    @Override
    public void suspend(int bts, Tlli tlli, Octets routingArea) {
        withBvc(bts, bvc -> bvc.messages.suspend(tlli, routingArea));
    }

    @Override
    public boolean requestSystemInformation(int bts, CellIdentity target) {
        Bvc bvc = bvcs.get(bts);
        return bvc != null && bvc.messages.requestSystemInformation(target);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            planning.stop();
            Octets note = HandOverNote.encode(entities.values());
            List.copyOf(entities.keySet()).forEach(this::remove);
            ns.releaseUnusedPorts(note);
            bvcs.clear();
        }
    }

    Collection<Bvc> bvcs() {
        return bvcs.values();
    }

    List<List<Object>> statusRows() {
        if (closed) {
            return List.of();
        }
        Map<Integer, List<Object>> rows = new TreeMap<>();
        refusals.forEach((bts, reason) -> rows.put(bts, List.of("gb " + bts, "down", reason)));
        bvcs.forEach(
                (bts, bvc) -> rows.put(bts, List.of("gb " + bts, bvc.isInService() ? "up" : "down", bvc.detail())));
        return rows.isEmpty()
                ? List.of(List.of("gb", "down", "waiting for a BTS to name the SGSN"))
                : List.copyOf(rows.values());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (AnnouncedCell cell : cells.values()) {
            Bvc bvc = bvcs.get(cell.bts());
            if (cell.up() && !closed) {
                findings.add(
                        bvc != null
                                ? bvc.finding()
                                : new Finding(
                                        cell.bts(),
                                        Finding.Part.GB,
                                        Finding.Severity.DOWN,
                                        refusals.getOrDefault(cell.bts(), "Gb is being set up"),
                                        "The BSC gives the cell no place on Gb",
                                        "In osmo-bsc.cfg, under its 'bts': gprs cell bvci, gprs nsei and the four 'gprs nsvc 0' lines"));
            }
        }
        return findings;
    }

    private void followPlan() {
        Plan plan = new Plan(cells.values(), dialect.get());
        plan.refusals.forEach((bts, reason) -> {
            if (isUp(bts) && !reason.equals(refusals.get(bts))) {
                LOG.error("BTS {} cannot reach the SGSN: {}", bts, reason);
            }
        });
        refusals = plan.refusals;
        for (BssgpEntity entity : List.copyOf(entities.values())) {
            if (!plan.entities.containsKey(entity.nse.spec)) {
                entity.setCells(List.of());
                if (entity.nse.spec.dialect() != dialect.get()) {
                    entity.nse.takeLeave();
                }
                remove(entity.nse.spec);
            }
        }
        ns.releaseUnusedPorts(null);
        bvcs.clear();
        plan.entities.forEach((spec, served) -> {
            BssgpEntity entity = entities.computeIfAbsent(spec, this::create);
            entity.setCells(served);
            entity.bvcs().forEach(bvc -> bvcs.put(bvc.cell.bts(), bvc));
        });
        entities.values().forEach(entity -> entity.setUp(this::isUp));
    }

    private BssgpEntity create(NseSpec spec) {
        BssgpEntity entity = new BssgpEntity(context, ns.create(spec), events);
        Octets saved = HandOverNote.find(entity.nse.inheritedNote(), spec);
        if (saved != null && resumed.add(spec)) {
            entity.resume(saved);
        } else {
            entity.start();
        }
        return entity;
    }

    private void remove(NseSpec spec) {
        BssgpEntity entity = requireNonNull(entities.remove(spec));
        entity.stop();
        ns.remove(entity.nse);
    }

    private boolean isUp(int bts) {
        AnnouncedCell cell = cells.get(bts);
        return cell != null && cell.up();
    }

    private void withBvc(int bts, Consumer<Bvc> action) {
        Bvc bvc = bvcs.get(bts);
        if (bvc != null) {
            action.accept(bvc);
        }
    }
}
