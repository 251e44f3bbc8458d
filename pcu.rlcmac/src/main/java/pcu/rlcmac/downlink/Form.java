package pcu.rlcmac.downlink;

import org.jspecify.annotations.Nullable;
import pcu.api.bts.PdchConfig;
import pcu.rlcmac.MobileAllocation;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.bits.BitWriter;

/** The ways to write an assignment, from the fullest to the shortest. Only hopping makes the first one too long. */
enum Form {
    FULL(true, false, true),
    /** A gamma of 0 is what the phone assumes without power control parameters (TS 45.008 10.2.1). */
    DEFAULT_POWER(true, false, false),
    EXCLUSION_LIST(true, true, true),
    NO_FREQUENCIES(false, false, true),
    NO_POWER(true, false, false),
    EXCLUSION_LIST_NO_POWER(true, true, false);

    private static final int ARFCN = 0b00;
    private static final int DIRECT_ENCODING_1 = 0b10;

    private final boolean frequencies;
    private final boolean exclusionList;
    private final boolean power;

    Form(boolean frequencies, boolean exclusionList, boolean power) {
        this.frequencies = frequencies;
        this.exclusionList = exclusionList;
        this.power = power;
    }

    boolean suits(RadioParameters radio) {
        return this == DEFAULT_POWER ? radio.power().gammaCode() == 0 : frequencies || radio.alreadyTuned();
    }

    @Nullable
    PowerControl power(RadioParameters radio) {
        return power ? radio.power() : null;
    }

    @Nullable
    PowerControl uplinkPower(RadioParameters radio) {
        return radio.power().isImplied() ? null : power(radio);
    }

    /** The optional Frequency Parameters (12.8). */
    void writeFrequencies(BitWriter out, PdchConfig pdch) {
        out.flag(frequencies);
        if (!frequencies) {
            return;
        }
        out.write(pdch.trainingSequence(), 3);
        PdchConfig.Hopping hopping = pdch.hopping();
        if (hopping == null) {
            out.write(ARFCN, 2).write(pdch.arfcn(), 10);
            return;
        }
        out.write(DIRECT_ENCODING_1, 2).write(hopping.maio(), 6).write(hopping.hsn(), 6);
        out.flag(false); // no frequency list: the allocation refers to the cell's (12.10a)
        out.flag(exclusionList);
        int channels = hopping.allocationBits();
        if (exclusionList) {
            for (int index = 0; index < channels; index++) {
                if (!MobileAllocation.includes(hopping, index)) {
                    out.flag(true).write(index, 6);
                }
            }
            out.flag(false);
        } else {
            out.write(channels - 1, 6);
            MobileAllocation.write(out, hopping, channels);
        }
    }
}
