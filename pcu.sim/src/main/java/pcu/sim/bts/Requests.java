package pcu.sim.bts;

import java.util.ArrayList;
import java.util.List;
import pcu.api.FrameNumber;
import pcu.sim.air.Rule;

/** The RTS.req of one block period. On real time they go out one by one, so that each answer can be timed. */
final class Requests {
    /** What one PDCH asks for, on PDTCH or on PTCCH. */
    static final class Request {
        private final Pdch pdch;
        private final int sapi;
        private FrameNumber frame = FrameNumber.of(0);
        private boolean open;

        Request(Pdch pdch, int sapi) {
            this.pdch = pdch;
            this.sapi = sapi;
        }
    }

    private final Site site;
    private final List<Request> period = new ArrayList<>();
    private int asked;
    private int open;
    private long askedNanos;

    Requests(Site site) {
        this.site = site;
    }

    void add(Request request, FrameNumber frame) {
        request.frame = frame;
        period.add(request);
    }

    boolean areOutstanding() {
        return open > 0 || asked < period.size();
    }

    void ask() {
        while (asked < period.size() && (open == 0 || !site.spec.holdsItsClock())) {
            Request request = period.get(asked++);
            if (request.pdch.isServed()) {
                request.open = true;
                open++;
                askedNanos = site.spec.realTime ? System.nanoTime() : 0;
                request.pdch.cell.writer.readyToSend(request.sapi, request.frame, request.pdch);
            }
        }
        if (!areOutstanding()) {
            site.clock.resume();
        }
    }

    /** Takes a DATA.req as the answer to this request. Returns false if it was not asked for. */
    boolean answer(Request request, int frame) {
        if (!request.open || request.frame.value() != frame) {
            late(request, "a late or unasked block for frame " + frame);
            return false;
        }
        if (site.spec.holdsItsClock() && request.sapi == Pcuif.PDTCH) {
            // In this order a pause between the two can only lengthen the result.
            long age = site.network.packetAgeNanos();
            long nanos = System.nanoTime() - age - askedNanos;
            site.taps.forEach(tap -> tap.onAnswer(nanos));
        }
        request.open = false;
        open--;
        return true;
    }

    /** The period is over. */
    void expire() {
        for (int i = 0; open > 0 && i < asked; i++) {
            Request request = period.get(i);
            if (request.open) {
                late(request, "no block for frame " + request.frame);
            }
        }
        forget();
    }

    private void late(Request request, String detail) {
        if (!site.spec.toleratesLateBlocks()) {
            request.pdch.violate(Rule.ONE_ANSWER_PER_REQUEST, detail);
        }
    }

    /** How many PDCHs ask for a block in this period. */
    int pdchs() {
        return (int)
                period.stream().filter(request -> request.sapi == Pcuif.PDTCH).count();
    }

    void forget() {
        for (int i = 0; open > 0 && i < asked; i++) {
            period.get(i).open = false;
        }
        period.clear();
        asked = 0;
        open = 0;
    }
}
