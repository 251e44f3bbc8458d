package pcu.scheduler.phone;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcu.api.bts.UplinkBlock;
import pcu.rlcmac.uplink.ChannelQuality;
import pcu.rlcmac.uplink.MeasurementReport;
import pcu.scheduler.rlc.AckTally;

/** The latest that the BTS and the phone itself have measured. */
public final class Measurements {
    private final int[] interference = new int[8];
    private boolean hasUplink;
    private boolean hasQuality;
    private int rssiDbm;
    private int bitErrorRate;
    private int timingOffset;
    private int qualityCb;
    private int cValue = ChannelQuality.ABSENT;
    private int rxQual = ChannelQuality.ABSENT;
    private int signalVariance = ChannelQuality.ABSENT;
    private int lossPercent = ChannelQuality.ABSENT;
    private @Nullable MeasurementReport report;

    Measurements() {
        Arrays.fill(interference, ChannelQuality.ABSENT);
    }

    void add(UplinkBlock block) {
        hasUplink = true;
        rssiDbm = block.rssiDbm();
        bitErrorRate = block.bitErrorRate();
        timingOffset = block.timingOffset();
        qualityCb = block.qualityCb();
        hasQuality |= qualityCb != 0;
    }

    void add(ChannelQuality quality) {
        cValue = newer(cValue, quality.cValue());
        rxQual = newer(rxQual, quality.rxQual());
        signalVariance = newer(signalVariance, quality.signalVariance());
        for (int timeslot = 0; timeslot < interference.length; timeslot++) {
            interference[timeslot] = newer(interference[timeslot], quality.interference(timeslot));
        }
    }

    void add(AckTally tally) {
        lossPercent = tally.units() == 0 ? lossPercent : 100 * tally.lostUnits() / tally.units();
    }

    public void add(MeasurementReport newReport) {
        report = newReport;
    }

    private static int newer(int old, int reported) {
        return reported == ChannelQuality.ABSENT ? old : reported;
    }

    /** Whether the BTS has measured any block. */
    public boolean hasUplink() {
        return hasUplink;
    }

    /** A BTS that cannot measure C/I always reports 0. */
    public boolean hasQuality() {
        return hasQuality;
    }

    public int rssiDbm() {
        return rssiDbm;
    }

    /** In units of 0.01 %. */
    public int bitErrorRate() {
        return bitErrorRate;
    }

    /** In quarter bits. */
    public int timingOffset() {
        return timingOffset;
    }

    public int qualityCb() {
        return qualityCb;
    }

    /** Of the downlink units in the last ack, or {@link ChannelQuality#ABSENT}. */
    public int lossPercent() {
        return lossPercent;
    }

    /** This and the following values are as in {@link ChannelQuality}. */
    public int cValue() {
        return cValue;
    }

    public int rxQual() {
        return rxQual;
    }

    public int signalVariance() {
        return signalVariance;
    }

    public int interference(int timeslot) {
        return interference[timeslot];
    }

    public @Nullable MeasurementReport report() {
        return report;
    }
}
