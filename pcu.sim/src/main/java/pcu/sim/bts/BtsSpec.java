package pcu.sim.bts;

import java.util.Objects;
import pcu.api.FrameNumber;

/** A base station's socket and timing. Unless told otherwise: PCUIF 10, starting at frame 0. */
public final class BtsSpec {
    final String socketPath;
    int version = 10;
    int model = 5;
    FrameNumber startFrame = FrameNumber.of(0);
    int uplinkDelayBlocks = 2;
    boolean realTime;
    boolean waits = true;
    boolean hangsUp = true;

    public BtsSpec(String socketPath) {
        this.socketPath = socketPath;
    }

    /** The PCUIF version. One outside 10 to 12 is announced with the layout of the nearest. */
    public BtsSpec version(int number) {
        version = number;
        return this;
    }

    /** The model that PCUIF 12 announces, in place of 5 for osmo-bts-trx. */
    public BtsSpec model(int number) {
        model = number;
        return this;
    }

    public BtsSpec startFrame(FrameNumber frame) {
        startFrame = frame;
        return this;
    }

    /** Block periods from the start of an uplink block to its DATA.ind, 1 to 8. */
    public BtsSpec uplinkDelayBlocks(int blocks) {
        uplinkDelayBlocks = Objects.checkIndex(blocks - 1, 8) + 1;
        return this;
    }

    /**
     * Says that the loop runs on the wall clock. Answer times are then measured, and the BTS holds its clock for a PCU
     * that a busy machine has delayed.
     */
    public BtsSpec realTime(boolean wallClock) {
        realTime = wallClock;
        return this;
    }

    /** Keeps the clock running whatever the PCU does, as a real BTS does. A late block is lost, and breaks no rule. */
    public BtsSpec neverWaits() {
        waits = false;
        return this;
    }

    /** Only counts the overflows of its queue for the PCU, on which it would hang up as OsmoBTS 1.7 to 1.10 do. */
    public BtsSpec survivesOverflows() {
        hangsUp = false;
        return this;
    }

    boolean holdsItsClock() {
        return realTime && waits;
    }

    boolean toleratesLateBlocks() {
        return !waits;
    }
}
