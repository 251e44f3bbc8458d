package pcu.rlcmac.ccch;

import pcu.api.FrameNumber;
import pcu.api.Tlli;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.Windows;
import pcu.rlcmac.bits.BitWriter;

/** The kinds of IA Rest Octets (10.5.2.16). The padding after each says that later releases add nothing. */
sealed interface RestOctets {
    /** An alpha of -1 is left out. */
    void write(BitWriter out, RadioParameters radio, int alpha);

    record Uplink(RequestReference request, UplinkGrant grant) implements RestOctets {
        @Override
        public void write(BitWriter out, RadioParameters radio, int alpha) {
            boolean egprs = grant.scheme().isEgprs();
            if (egprs) {
                startEgprsUplink(out, request);
            } else {
                startGprsUplink(out);
            }
            out.flag(true).write(grant.tfi().value(), 5).write(0, 2); // no polling, dynamic allocation
            out.write(grant.usfs().get(0).value(), 3).write(0, 2); // one block for each USF, no P0
            out.write(grant.scheme().number() - 1, egprs ? 4 : 2).flag(!grant.robustTlliBlocks());
            if (egprs) {
                out.flag(false).flag(grant.resegment()).write(Windows.code(grant.window()), 5); // no BEP period
            }
            writePower(out, radio, alpha);
            out.optional(radio.timingAdvance().index(), 4).flag(false); // no starting time
            if (!egprs) {
                writeExtendedRa(out, request);
            }
        }
    }

    record SingleBlock(RequestReference request, FrameNumber start) implements RestOctets {
        @Override
        public void write(BitWriter out, RadioParameters radio, int alpha) {
            writePower(startGprsUplink(out).flag(false), radio, radio.power().alphaImplied() ? -1 : alpha);
            RequestReference.writeFrame(out.write(0b01, 2), start);
            writeExtendedRa(out.low(), request); // no P0
        }
    }

    record Multiblock(RequestReference request, FrameNumber start) implements RestOctets {
        @Override
        public void write(BitWriter out, RadioParameters radio, int alpha) {
            writePower(startEgprsUplink(out, request).flag(false), radio, alpha);
            RequestReference.writeFrame(out, start);
            out.write(0, 2).flag(false); // one block, no P0
        }
    }

    record Downlink(Tlli tlli, DownlinkGrant grant) implements RestOctets {
        @Override
        public void write(BitWriter out, RadioParameters radio, int alpha) {
            out.high().high().write(0b01, 2).write(tlli.value(), 32);
            out.optional(grant.tfi().value(), 5).flag(grant.unacknowledged());
            writePower(out, radio, alpha);
            out.flag(false).flag(radio.timingAdvance().value() != TimingAdvance.ABSENT); // no polling; TA_VALID
            out.optional(radio.timingAdvance().index(), 4).write(0, 2); // no starting time, no P0
            DownlinkGrant.Egprs egprs = grant.egprs();
            if (egprs != null) {
                egprs.write(out.high());
            }
        }
    }

    record SecondPart(RequestReference request) implements RestOctets {
        @Override
        public void write(BitWriter out, RadioParameters radio, int alpha) {
            writeExtendedRa(out.high().high().flag(true), request);
        }
    }

    private static BitWriter startGprsUplink(BitWriter out) {
        return out.high().high().write(0b00, 2);
    }

    private static BitWriter startEgprsUplink(BitWriter out, RequestReference request) {
        if (!request.elevenBits()) {
            throw new IllegalArgumentException("an EGPRS assignment needs an 11-bit request");
        }
        return out.low().high().write(0b00, 2).write(request.extendedRa(), 5).flag(false); // no technologies requested
    }

    private static void writePower(BitWriter out, RadioParameters radio, int alpha) {
        out.optional(alpha, 4).write(radio.power().gammaCode(), 5);
    }

    private static void writeExtendedRa(BitWriter out, RequestReference request) {
        if (request.elevenBits()) {
            out.high().optional(request.extendedRa(), 5);
        }
    }
}
