package pcu.scheduler.mux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.policy.SchedulingPolicy;
import pcu.plugins.IllegalDecisionException;
import pcu.plugins.PluginSlot;
import pcu.scheduler.channel.Flow;
import pcu.scheduler.channel.Need;

/** Collects the claims on one block and finds the winner. Reused for every block. */
final class Arbiter {
    /** Unproven TBFs get one block in this many while proven ones have data. */
    private static final int UNPROVEN_PERIOD = 4;

    private final Direction direction;
    private final PluginSlot<SchedulingPolicy> policy;
    private final List<Flow> contenders = new ArrayList<>();
    private final List<Flow> contendersView = Collections.unmodifiableList(contenders);
    private final @Nullable Flow[] longestWaiting = new Flow[Need.values().length];

    Arbiter(Direction direction, PluginSlot<SchedulingPolicy> policy) {
        this.direction = direction;
        this.policy = policy;
    }

    void clear() {
        contenders.clear();
        Arrays.fill(longestWaiting, null);
    }

    void claim(Flow flow, Need need) {
        if (need == Need.NONE) {
            return;
        }
        Flow rival = longestWaiting[need.ordinal()];
        if (rival == null || flow.blocksWaited() > rival.blocksWaited()) {
            longestWaiting[need.ordinal()] = flow;
        }
        if (need == Need.DATA) {
            contenders.add(flow);
        }
    }

    boolean has(Need need) {
        return longestWaiting[need.ordinal()] != null;
    }

    @Nullable
    Flow winner(long block) {
        if (has(Need.URGENT)) {
            return longestWaiting[Need.URGENT.ordinal()];
        }
        if (has(Need.UNPROVEN) && (!has(Need.DATA) || block % UNPROVEN_PERIOD == 0)) {
            return longestWaiting[Need.UNPROVEN.ordinal()];
        }
        Flow chosen = contenders.size() > 1 ? policy.call(this, Arbiter::ask) : null;
        return chosen != null ? chosen : longestWaiting[(has(Need.DATA) ? Need.DATA : Need.SPARE).ordinal()];
    }

    private static Flow ask(SchedulingPolicy policy, Arbiter arbiter) {
        int index = policy.choose(arbiter.direction, arbiter.contendersView);
        if (index < 0 || index >= arbiter.contenders.size()) {
            throw new IllegalDecisionException("index " + index + " among " + arbiter.contenders.size() + " phones");
        }
        return arbiter.contenders.get(index);
    }
}
