package pcu.scheduler.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.Tlli;
import pcu.api.runtime.Timer;
import pcu.rlcmac.ccch.CcchMessages;
import pcu.rlcmac.downlink.ApplicationInformation;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.transfer.Transfers;

/** Pages phones on PCH and PACCH, and passes application information on to those in a transfer. */
public final class Paging {
    /** PS pages that one cell keeps outstanding. */
    public static final int MAX_OUTSTANDING = 1024;

    private static final Logger LOG = LoggerFactory.getLogger("pcu.rlcmac");

    /** The bits that a P-TMSI shares with the TLLIs built from it. */
    private static final int PTMSI_BITS = 0x3fffffff;

    /** A phone without a TMSI has this on its SIM (TS 23.003 2.4). */
    private static final OptionalInt NO_TMSI = OptionalInt.of(-1);

    private static final int TRANSACTION_IDS = 32;

    private final Cell cell;
    private final Transfers transfers;
    private final Map<Page, Timer> outstanding = new HashMap<>();
    private final Map<String, Page> byImsi = new HashMap<>();
    private final Map<Integer, Page> byPtmsi = new HashMap<>();
    private int transaction;

    Paging(Cell cell, Transfers transfers) {
        this.cell = cell;
        this.transfers = transfers;
    }

    public void fromSgsn(Page page) {
        if (page.tmsi().equals(NO_TMSI)) {
            if (page.imsi() != null) {
                fromSgsn(new Page(page.packet(), page.imsi(), OptionalInt.empty(), page.tlli(), page.channelNeeded()));
            }
        } else if (page.packet()) {
            pagePacket(page);
        } else if (!onPacch(page) && cell.options().networkModeOne()) {
            // In the other modes the MSC pages on PCH itself (TS 23.060 6.3.3.1).
            onPch(page);
        }
    }

    private void pagePacket(Page page) {
        Imsi imsi = page.imsi();
        if (imsi != null ? byImsi.containsKey(imsi.digits()) : byPtmsi.containsKey(ptmsiKey(page))) {
            cell.count(CellCounter.PCH_REQUESTS_ALREADY);
        } else if (outstanding.size() >= MAX_OUTSTANDING) {
            cell.count(EngineCounter.REFUSED_PAGES);
        } else {
            Timer t3113 = cell.newTimer(() -> {
                cell.count(CellCounter.PCH_REQUESTS_TIMEOUT);
                end(page);
            });
            t3113.startNanos(cell.settings.timers.paging.nanos());
            outstanding.put(page, t3113);
            if (imsi != null) {
                byImsi.put(imsi.digits(), page);
            }
            page.tmsi().ifPresent(ptmsi -> byPtmsi.put(ptmsiKey(page), page));
            onPch(page);
        }
    }

    private static int ptmsiKey(Page page) {
        return page.tmsi().orElse(-1) & PTMSI_BITS;
    }

    /** A phone has made an access, which answers any page for it. */
    void answered(Phone phone) {
        phone.identity.imsi().ifPresent(imsi -> end(byImsi.get(imsi.digits())));
        phone.identity.tlli().ifPresent(tlli -> {
            Page page = byPtmsi.get(tlli.value() & PTMSI_BITS);
            end(page != null && tlli.derivesFrom(page.tmsi().orElseThrow()) ? page : null);
        });
    }

    private void end(@Nullable Page page) {
        Timer t3113 = page == null ? null : outstanding.remove(page);
        if (page != null && t3113 != null) {
            t3113.stop();
            byPtmsi.remove(ptmsiKey(page), page);
            Imsi imsi = page.imsi();
            if (imsi != null) {
                byImsi.remove(imsi.digits(), page);
            }
        }
    }

    void clear() {
        List.copyOf(outstanding.keySet()).forEach(this::end);
    }

    private void onPch(Page page) {
        cell.count(CellCounter.PCH_REQUESTS);
        cell.btsPort.sendPaging(cell.bts, CcchMessages.paging(page), page.imsi(), null);
    }

    /** Pages on the phone's PACCH, or on all that it could be on. Returns whether it is known to be listening there. */
    public boolean onPacch(Page page) {
        Tlli tlli = page.tlli();
        Imsi imsi = page.imsi();
        Phone phone = tlli == null ? null : transfers.directory.find(tlli);
        phone = phone == null && imsi != null ? transfers.directory.find(imsi) : phone;
        Transfer transfer = transfers.of(phone);

        for (Pdch pdch : transfer == null ? transfers.pacchs() : transfer.pacch()) {
            if (!pdch.post(page)) {
                cell.count(EngineCounter.REFUSED_NOTICES);
            }
        }
        return transfer != null && transfer.isEstablished();
    }

    /** Sends the information to all phones in a transfer. Empty data, which ends a warning, needs no message. */
    public void applicationInformation(int type, Octets data) {
        if (data.length() > ApplicationInformation.MAX_OCTETS) {
            LOG.warn("bts={} ignores application information of {} octets", cell.bts, data.length());
        } else if (data.length() > 0) {
            List<Octets> blocks = ApplicationInformation.encode(type & 0x0f, data, transaction);
            transaction = (transaction + 1) % TRANSACTION_IDS;
            for (Pdch pdch : transfers.pacchs()) {
                blocks.forEach(block -> cell.post(pdch, block.toArray()));
            }
        }
    }
}
