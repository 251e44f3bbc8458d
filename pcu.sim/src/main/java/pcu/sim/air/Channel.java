package pcu.sim.air;

import pcu.api.CodingScheme;
import pcu.api.Direction;

/** The radio path of one phone. It decides what gets through; the same seed gives the same decisions. */
public interface Channel {
    /** Loses nothing and reports 30 dB. */
    Channel CLEAN = new Channel() {
        @Override
        public double qualityDb(Direction direction, long nowNanos) {
            return 30;
        }

        @Override
        public boolean losesBlock(Direction direction, CodingScheme scheme, long nowNanos) {
            return false;
        }

        @Override
        public boolean losesUnit(Direction direction, CodingScheme scheme, long nowNanos) {
            return false;
        }
    };

    /** The carrier to interference ratio in dB at this time. */
    double qualityDb(Direction direction, long nowNanos);

    /** Whether a whole block is lost, header and all. An access burst counts as CS-1. */
    boolean losesBlock(Direction direction, CodingScheme scheme, long nowNanos);

    /** Whether one RLC data unit of a block that was not lost is unreadable. */
    boolean losesUnit(Direction direction, CodingScheme scheme, long nowNanos);

    /** The round trip to the phone in bit periods: the timing advance that would be exact. One is 553 m of distance. */
    default double delayBits(long nowNanos) {
        return 0;
    }

    /** Whether the BTS keeps access bursts on a PDTCH from the PCU. */
    default boolean losesAckBursts() {
        return false;
    }
}
