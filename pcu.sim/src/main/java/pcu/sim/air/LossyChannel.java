package pcu.sim.air;

import java.util.Arrays;
import java.util.SplittableRandom;
import pcu.api.CodingScheme;
import pcu.api.Direction;

/** Independent losses at fixed rates, which may be changed during a run. It starts with none, at 30 dB. */
public final class LossyChannel implements Channel {
    private final SplittableRandom random;
    private final double[] blockLoss = new double[2];
    private final double[][] unitLoss = new double[2][CodingScheme.ALL.size()];
    private final double[] qualityDb = {30, 30};
    private double delayBits;
    private boolean ackBurstsLost;

    public LossyChannel(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Loses this share of all blocks both ways, control blocks and USFs included. */
    public LossyChannel blockLoss(double share) {
        Arrays.fill(blockLoss, share);
        return this;
    }

    public LossyChannel blockLoss(Direction direction, double share) {
        blockLoss[direction.ordinal()] = share;
        return this;
    }

    /** Loses this share of the data units in every scheme. Headers and control blocks get through. */
    public LossyChannel unitLoss(Direction direction, double share) {
        Arrays.fill(unitLoss[direction.ordinal()], share);
        return this;
    }

    public LossyChannel unitLoss(Direction direction, CodingScheme scheme, double share) {
        unitLoss[direction.ordinal()][scheme.ordinal()] = share;
        return this;
    }

    /** A receiver like osmo-trx unless it is told otherwise: no uplink block in 8-PSK is decoded. */
    public LossyChannel noUplink8psk() {
        CodingScheme.ALL.stream()
                .filter(scheme -> !scheme.isGmsk())
                .forEach(scheme -> unitLoss(Direction.UPLINK, scheme, 1));
        return this;
    }

    /** An uplink too weak for CS-4, which has no error correction. */
    public LossyChannel noUplinkCs4() {
        return unitLoss(Direction.UPLINK, CodingScheme.CS4, 1);
    }

    /** A BTS like osmo-bts, which passes on no control ack that comes as access bursts. */
    public LossyChannel noAckBursts() {
        ackBurstsLost = true;
        return this;
    }

    /** The link quality that both ends measure. It causes no loss. */
    public LossyChannel quality(double db) {
        Arrays.fill(qualityDb, db);
        return this;
    }

    public LossyChannel quality(Direction direction, double db) {
        qualityDb[direction.ordinal()] = db;
        return this;
    }

    /** Puts the phone at the distance that needs this timing advance. A scenario moves it by calling again. */
    public LossyChannel distance(double bits) {
        delayBits = bits;
        return this;
    }

    @Override
    public double delayBits(long nowNanos) {
        return delayBits;
    }

    @Override
    public double qualityDb(Direction direction, long nowNanos) {
        return qualityDb[direction.ordinal()];
    }

    @Override
    public boolean losesBlock(Direction direction, CodingScheme scheme, long nowNanos) {
        return draw(blockLoss[direction.ordinal()]);
    }

    @Override
    public boolean losesUnit(Direction direction, CodingScheme scheme, long nowNanos) {
        return draw(unitLoss[direction.ordinal()][scheme.ordinal()]);
    }

    @Override
    public boolean losesAckBursts() {
        return ackBurstsLost;
    }

    private boolean draw(double share) {
        return share > 0 && random.nextDouble() < share;
    }
}
