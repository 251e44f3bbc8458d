package pcu.sim.codec;

import java.util.List;
import pcu.api.Octets;
import pcu.rlcmac.bits.BitWriter;

/** An MS Radio Access Capability of Release 5 with one access technology (TS 24.008 10.5.5.12a). */
public record Capability(int multislotClass, boolean egprs, boolean extendedDynamic, boolean extendedUplink) {
    /** Leaves the multislot capability out. */
    public static final int NO_CLASS = 0;

    private static final int GSM_1800 = 3;

    // Classes 30 to 45 are sent as a lower class and a High Multislot Capability.
    private static final String HIGH_CAPABILITY = "0300311310222321";
    private static final List<Integer> LOWER_CLASS =
            List.of(8, 10, 11, 12, 9, 8, 10, 11, 12, 10, 8, 10, 11, 12, 12, 11);

    /** The class as five bits can name it. */
    public static int signalledClass(int multislotClass) {
        return multislotClass < 30 ? multislotClass : LOWER_CLASS.get(multislotClass - 30);
    }

    public int signalledClass() {
        return signalledClass(multislotClass);
    }

    public Capability withoutEgprs() {
        return new Capability(multislotClass, false, extendedDynamic, extendedUplink);
    }

    public Octets toOctets() {
        byte[] data = new byte[16];
        BitWriter out = new BitWriter().reset(data);
        write(out);
        return Octets.copyOf(data, 0, (out.position() + 7) / 8);
    }

    void write(BitWriter out) {
        BitWriter trial = new BitWriter().reset(new byte[16]);
        writeContent(trial);
        out.write(GSM_1800, 4).write(trial.position(), 7);
        writeContent(out);
        out.flag(false);
    }

    private void writeContent(BitWriter out) {
        int classAndAllocation = signalledClass() << 1 | (extendedDynamic ? 1 : 0);
        // Power class 1, A5/1 and A5/3, early classmark sending and pseudo-synchronisation.
        out.write(1, 3).optional(0b1010000, 7).write(0b1100, 4);
        out.flag(multislotClass != NO_CLASS);
        if (multislotClass != NO_CLASS) {
            out.flag(false).optional(classAndAllocation, 6).write(0, 2);
            out.optional(egprs ? classAndAllocation : -1, 6).flag(false);
        }
        // 8-PSK power class E2, Release 99 or later, and no other radio technology.
        out.optional(egprs ? 2 : -1, 2).write(0b010000, 6);
        out.flag(extendedUplink).write(0, 2);
        out.optional(multislotClass < 30 ? -1 : HIGH_CAPABILITY.charAt(multislotClass - 30) - '0', 2);
        out.write(0, 5);
    }
}
