package pcu.scheduler.link;

import java.util.Arrays;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.bts.CellConfig;
import pcu.scheduler.config.SchemeSettings;

/** What the BTS's mask and the operator's settings leave of the coding schemes. */
public final class CellSchemes {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.rlcmacul");

    private final int bts;
    private final SchemeTrust gprsTrust = SchemeTrust.ofCell();
    private final SchemeTrust egprsTrust = SchemeTrust.ofCell();
    private final SchemeRange[] ranges = new SchemeRange[4];
    private Set<CodingScheme> ofBts = Set.of();
    private boolean egprs;

    public CellSchemes(CellConfig cell, SchemeSettings settings) {
        bts = cell.bts();
        update(cell, settings);
    }

    /** When EGPRS goes off its last ranges stay, for the TBFs that still run in it. */
    public void update(CellConfig cell, SchemeSettings settings) {
        ofBts = cell.schemes();
        egprs = Arrays.stream(Direction.values())
                .noneMatch(direction -> SchemeRange.of(cell, settings, direction, true)
                        .allowed()
                        .isEmpty());
        for (Direction direction : Direction.values()) {
            ranges[index(direction, false)] = SchemeRange.of(cell, settings, direction, false);
            if (egprs) {
                ranges[index(direction, true)] = SchemeRange.of(cell, settings, direction, true);
            }
        }
    }

    private static int index(Direction direction, boolean egprs) {
        return 2 * direction.ordinal() + (egprs ? 1 : 0);
    }

    /** Whether new TBFs may use EGPRS. */
    public boolean hasEgprs() {
        return egprs;
    }

    /** Whether the BTS has it, whatever the maximum. */
    boolean isInBts(CodingScheme scheme) {
        return ofBts.contains(scheme);
    }

    SchemeTrust trust(boolean ofEgprs) {
        return ofEgprs ? egprsTrust : gprsTrust;
    }

    /** Whether the BTS has turned out to decode no 8-PSK, or no CS-4, on the uplink. */
    public boolean missesDemanding(boolean ofEgprs) {
        return trust(ofEgprs).hasFailed();
    }

    /** A phone was silent in a demanding scheme, and then heard in another. */
    void strike(boolean ofEgprs, long nowNanos) {
        if (!trust(ofEgprs).strike(nowNanos)) {
            return;
        }
        if (ofEgprs) {
            LOG.warn(
                    "bts={} decodes no 8-PSK on the uplink, so phones are held to MCS-4. With osmo-trx, set 'egprs enable' there",
                    bts);
        } else {
            LOG.warn(
                    "bts={} decodes no CS-4 on the uplink, so phones are held to CS-3. Check the receive path and interference",
                    bts);
        }
    }

    public SchemeRange range(Direction direction, boolean egprs) {
        return ranges[index(direction, egprs)];
    }
}
