package pcu.pcuif;

import static pcu.pcuif.Pcuif.CCCH_BLOCK;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.metrics.Counters;
import pcu.io.Connection;

/** Writes the PCU's messages to one connection, in the version that its BTS speaks. */
final class Sender {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final int TEXT_CAPACITY = 127;
    private static final int IMSI_FIELD = 17;
    private static final int NO_MESSAGE_ID = 0xffffffff;

    private final byte[] message = new byte[Pcuif.fullSize(Pcuif.NEWEST_VERSION)];
    private final ByteBuffer writer = ByteBuffer.wrap(message).order(ByteOrder.nativeOrder());
    private final Connection connection;
    private final Counters<PcuifCounter> counters;
    private final PendingConfirmations confirmations;
    /** Until the BTS tells its own, the one with the longest messages, which every BTS accepts. */
    private int version = Pcuif.NEWEST_VERSION;

    private boolean dropping;
    private boolean hasDropped;

    Sender(Connection connection, Counters<PcuifCounter> counters, PendingConfirmations confirmations) {
        this.connection = connection;
        this.counters = counters;
        this.confirmations = confirmations;
    }

    int version() {
        return version;
    }

    void setVersion(int version) {
        this.version = version;
    }

    boolean isDropping() {
        return dropping;
    }

    void versionText(String text) {
        byte[] ascii = text.getBytes(StandardCharsets.US_ASCII);
        begin(Pcuif.TXT_IND, 0).put((byte) 0).put(ascii, 0, Math.min(ascii.length, TEXT_CAPACITY));
        send();
    }

    void block(BlockView request, byte[] block, int length) {
        Objects.checkIndex(length, Pcuif.DATA_CAPACITY + 1);
        beginData(request.bts(), request.sapi(), length).put(block, 0, length);
        request.copyAddressTo(message);
        send();
    }

    void accessGrant(int bts, byte[] block, @Nullable Tlli confirm) {
        if (version == 10) {
            beginData(bts, Pcuif.SAPI_AGCH, CCCH_BLOCK).put(block, 0, CCCH_BLOCK);
        } else {
            beginData(bts, Pcuif.SAPI_AGCH_2, 4 + CCCH_BLOCK + 1).putInt(idOf(confirm));
            putConfirmable(block, confirm);
        }
        send();
    }

    void paging(int bts, byte[] block, @Nullable Imsi imsi, @Nullable Tlli confirm) {
        if (version == 10) {
            // Only PCH is confirmed. A phone whose group is unknown is in non-DRX mode and hears every group.
            String digits = imsi == null ? "000" : imsi.digits();
            beginData(bts, Pcuif.SAPI_PCH, 3 + CCCH_BLOCK)
                    .put(digits.getBytes(StandardCharsets.US_ASCII), digits.length() - 3, 3)
                    .put(block, 0, CCCH_BLOCK);
            if (send() && confirm != null) {
                confirmations.add(new PendingConfirmations.Pending(bts, Octets.copyOf(block, 0, CCCH_BLOCK), confirm));
            }
        } else if (imsi == null) {
            accessGrant(bts, block, confirm);
        } else {
            beginData(bts, Pcuif.SAPI_PCH_2, 4 + IMSI_FIELD + CCCH_BLOCK + 1)
                    .putInt(idOf(confirm))
                    .put(Arrays.copyOf(imsi.digits().getBytes(StandardCharsets.US_ASCII), IMSI_FIELD));
            putConfirmable(block, confirm);
            send();
        }
    }

    void activation(int bts, int trx, int timeslot, boolean on) {
        begin(Pcuif.ACT_REQ, bts).put((byte) (on ? 1 : 0)).put((byte) trx).put((byte) timeslot);
        send();
    }

    boolean container(int bts, int type, Octets payload) {
        int length = payload.length();
        if (Pcuif.CONTAINER_DATA + length > Pcuif.fullSize(version)) {
            return false;
        }
        begin(Pcuif.CONTAINER, bts)
                .put((byte) type)
                .put((byte) 0)
                .put((byte) (length >> 8))
                .put((byte) length)
                .put(payload.toArray());
        return send();
    }

    private static int idOf(@Nullable Tlli confirm) {
        return confirm == null ? NO_MESSAGE_ID : confirm.value();
    }

    private void putConfirmable(byte[] block, @Nullable Tlli confirm) {
        writer.put(block, 0, CCCH_BLOCK).put((byte) (confirm == null ? 0 : 1));
    }

    private ByteBuffer beginData(int bts, int sapi, int length) {
        return begin(Pcuif.DATA_REQ, bts).put((byte) sapi).put((byte) length);
    }

    private ByteBuffer begin(int type, int bts) {
        Arrays.fill(message, 0, Math.max(writer.position(), Pcuif.DATA_ADDRESS + Pcuif.ADDRESS_LENGTH), (byte) 0);
        message[0] = (byte) type;
        message[1] = (byte) bts;
        return writer.position(Pcuif.BODY);
    }

    private boolean send() {
        dropping = !connection.send(message, Pcuif.fullSize(version));
        counters.increment(dropping ? PcuifCounter.SEND_DROPPED : PcuifCounter.SENT);
        // With nothing waiting, the BTS has closed the connection, which is reported when it is read.
        if (dropping && !hasDropped && connection.unsent() > 0) {
            hasDropped = true;
            LOG.warn(
                    "The BTS does not read from its PCU socket, so messages are dropped; check that it is running and not overloaded");
        }
        return !dropping;
    }
}
