# Alerts for Modular PCU. Name this file under rule_files, and scrape 'stats prometheus' in a job with "pcu" in its name.
groups:
  - name: modular-pcu
    rules:
      - alert: PcuUnreachable
        expr: up{job=~".*pcu.*"} == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The PCU at {{ $labels.instance }} does not answer
          description: Run 'pcu doctor' on its machine.

      - alert: PcuCellDown
        expr: pcu_cell_cause and pcu_cell_verdict == 2
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Cell {{ $labels.index }} at {{ $labels.instance }} is down
          description: &cause >-
            The fault is with
            {{ if eq $value 1.0 }}a plug-in
            {{- else if eq $value 2.0 }}the socket to the BTS
            {{- else if eq $value 3.0 }}the BTS
            {{- else if eq $value 4.0 }}the PDCHs
            {{- else if eq $value 5.0 }}System Information
            {{- else if eq $value 6.0 }}Gb or the SGSN
            {{- else }}the uplink{{ end }}. 'pcu doctor' says what to change.

      - alert: PcuCellDegraded
        expr: pcu_cell_cause and pcu_cell_verdict == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Cell {{ $labels.index }} at {{ $labels.instance }} is degraded
          description: *cause

      # Outages that are each too short for PcuCellDown.
      - alert: PcuCellFlapping
        expr: changes(pcu_cell_verdict[30m]) >= 6
        labels: {severity: warning}
        annotations:
          summary: Cell {{ $labels.index }} at {{ $labels.instance }} keeps changing its verdict
          description: The PCU's log has the cause of each change.

      - alert: PcuCellFull
        expr: rate(pcu_bts_tbf_alloc_failed_total[5m]) > 0.1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Cell {{ $labels.index }} at {{ $labels.instance }} has no room for some phones
          description: Give it more PDCHs in the BSC.

      - alert: PcuQueueDelayHigh
        expr: rate(pcu_engine_queue_delay_seconds_sum[5m]) / rate(pcu_engine_queue_delay_seconds_count[5m]) > 5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Downlink frames wait over 5 s on average at {{ $labels.instance }}
          description: Look for a busy or weak phone with 'top' in pcu shell, and for limits on speed with 'pcu doctor'.

      # A radio block lasts 20 ms, and this is the histogram's last bound below that.
      - alert: PcuAnswersLate
        expr: >-
          rate(pcu_pcuif_answer_time_seconds_bucket{le="0.016384"}[5m])
          / ignoring (le) rate(pcu_pcuif_answer_time_seconds_count[5m]) < 0.99
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The PCU at {{ $labels.instance }} takes over 16 ms for more than 1 % of its blocks
          description: Its machine is short of CPU or memory, or a plug-in is slow.

      - alert: PcuPluginSetAside
        expr: increase(pcu_plugins_set_aside_total[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: A plug-in has failed at {{ $labels.instance }}
          description: In pcu shell, 'plugins' shows which one, and why.

      - alert: PcuEngineFault
        expr: increase(pcu_engine_faults_total[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: The PCU at {{ $labels.instance }} has survived an unexpected exception
          description: This is a bug. Its log has the stack trace to report.

      - alert: PcuLimitReached
        expr: >-
          increase(pcu_engine_refused_cells_total[15m]) > 0
          or increase(pcu_engine_refused_phones_total[15m]) > 0
          or increase(pcu_engine_refused_pages_total[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: The PCU at {{ $labels.instance }} refuses cells, phones or pages at one of its caps
          description: In pcu shell, 'counters' shows which 'refused' counter rises.
