package pcu.scheduler.history;

import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;

/** An LLC frame of GMM or SM, as far as it can be read in passing (TS 44.064 6.3; TS 24.008 9.4, 9.5). */
record SignallingFrame(Layer3 message, int cause, @Nullable Imsi imsi) {
    private static final int SAPI_GMM = 1;
    private static final int UI_HEADER = 3;
    private static final int FCS = 3;
    private static final int ENCRYPTED = 0x02;
    private static final int IDENTITY_IMSI = 1;

    /** The transaction identifier goes on in another octet (TS 24.007 11.2.3.1.3). */
    private static final int SM_WITH_LONG_IDENTIFIER = 0x7a;

    /** Null, at no cost, for a frame of any other kind. */
    static @Nullable SignallingFrame read(byte[] data, int offset, int length) {
        if (length < UI_HEADER + 2 + FCS || (data[offset] & 0x8f) != SAPI_GMM || (data[offset + 1] & 0xe0) != 0xc0) {
            return null;
        }
        if ((data[offset + 2] & ENCRYPTED) != 0) {
            return new SignallingFrame(Layer3.CIPHERED, 0, null);
        }
        int start = offset + UI_HEADER;
        int end = offset + length - FCS;
        int type = start + ((data[start] & 0x7f) == SM_WITH_LONG_IDENTIFIER ? 2 : 1);
        Layer3 message = type < end ? Layer3.of(data[start] & 0x0f, data[type] & 0xff) : null;
        if (message == null) {
            return null;
        }
        int body = type + 1;
        int first = body < end ? data[body] & 0xff : 0;
        // In an Attach Request the network capability, the attach type and the DRX parameters come first.
        int identity = message == Layer3.ATTACH_REQUEST
                ? body + 1 + first + 3
                : message == Layer3.IDENTITY_RESPONSE ? body : end;
        return new SignallingFrame(message, message.hasCause() ? first : 0, imsi(data, identity, end));
    }

    /** SAPIs 3, 5, 9 and 11. */
    static boolean isUserData(byte address) {
        return (0x0a28 >> (address & 0x0f) & 1) != 0;
    }

    /** From a mobile identity with its length (10.5.1.4). */
    private static @Nullable Imsi imsi(byte[] data, int at, int end) {
        int octets = at < end ? data[at] & 0xff : 0;
        if (octets == 0 || at + octets >= end || (data[at + 1] & 7) != IDENTITY_IMSI) {
            return null;
        }
        StringBuilder digits = new StringBuilder();
        int nibbles = 2 * octets - ((data[at + 1] & 8) != 0 ? 0 : 1);
        for (int nibble = 1; nibble < nibbles; nibble++) {
            digits.append(Character.forDigit((data[at + 1 + nibble / 2] >> (4 * (nibble % 2))) & 0x0f, 16));
        }
        return Imsi.isValid(digits.toString()) ? new Imsi(digits.toString()) : null;
    }
}
