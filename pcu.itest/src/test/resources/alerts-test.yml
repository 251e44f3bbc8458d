# For 'promtool test rules'. Each alert stays quiet just short of its condition, and fires past it.
rule_files: [../../../../cnf/src/share/prometheus/alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{instance="a",job="modular-pcu"}', values: 1 0 0}
      - {series: 'up{instance="b",job="node"}', values: 0 0 0}
    alert_rule_test:
      - {alertname: PcuUnreachable, eval_time: 1m}
      - alertname: PcuUnreachable
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, job: modular-pcu}
            exp_annotations:
              summary: The PCU at a does not answer
              description: Run 'pcu doctor' on its machine.

  - interval: 1m
    input_series:
      - {series: 'pcu_cell_verdict{instance="a",index="0"}', values: 0 2 2 2 0}
      - {series: 'pcu_cell_cause{instance="a",index="0"}', values: 0 2 2 6 0}
      - {series: 'pcu_cell_verdict{instance="a",index="1"}', values: 1x4}
      - {series: 'pcu_cell_cause{instance="a",index="1"}', values: 7x4}
    alert_rule_test:
      - {alertname: PcuCellDown, eval_time: 1m}
      - alertname: PcuCellDown
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, index: 0}
            exp_annotations:
              summary: Cell 0 at a is down
              description: The fault is with the socket to the BTS. 'pcu doctor' says what to change.
      - alertname: PcuCellDown
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, index: 0}
            exp_annotations:
              summary: Cell 0 at a is down
              description: The fault is with Gb or the SGSN. 'pcu doctor' says what to change.
      - {alertname: PcuCellDown, eval_time: 4m}

  - interval: 1m
    input_series:
      - {series: 'pcu_cell_verdict{instance="a",index="0"}', values: 2x5}
      - {series: 'pcu_cell_cause{instance="a",index="0"}', values: 3x5}
      - {series: 'pcu_cell_verdict{instance="a",index="1"}', values: 1x5}
      - {series: 'pcu_cell_cause{instance="a",index="1"}', values: 7x5}
    alert_rule_test:
      - {alertname: PcuCellDegraded, eval_time: 4m}
      - alertname: PcuCellDegraded
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, index: 1}
            exp_annotations:
              summary: Cell 1 at a is degraded
              description: The fault is with the uplink. 'pcu doctor' says what to change.

  - interval: 1m
    input_series:
      - {series: 'pcu_cell_verdict{instance="a",index="0"}', values: 0 2 0 2 0 2 0}
    alert_rule_test:
      - {alertname: PcuCellFlapping, eval_time: 5m}
      - alertname: PcuCellFlapping
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, index: 0}
            exp_annotations:
              summary: Cell 0 at a keeps changing its verdict
              description: The PCU's log has the cause of each change.

  - interval: 1m
    input_series:
      - {series: 'pcu_bts_tbf_alloc_failed_total{instance="a",index="0"}', values: 0+5x20}
      - {series: 'pcu_bts_tbf_alloc_failed_total{instance="a",index="1"}', values: 0+7x20}
    alert_rule_test:
      - {alertname: PcuCellFull, eval_time: 10m}
      - alertname: PcuCellFull
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, index: 1}
            exp_annotations:
              summary: Cell 1 at a has no room for some phones
              description: Give it more PDCHs in the BSC.

  - interval: 1m
    input_series:
      - {series: 'pcu_engine_queue_delay_seconds_sum{instance="a"}', values: 0+600x20}
      - {series: 'pcu_engine_queue_delay_seconds_sum{instance="b"}', values: 0+400x20}
      - {series: 'pcu_engine_queue_delay_seconds_count{instance="a"}', values: 0+100x20}
      - {series: 'pcu_engine_queue_delay_seconds_count{instance="b"}', values: 0+100x20}
    alert_rule_test:
      - {alertname: PcuQueueDelayHigh, eval_time: 10m}
      - alertname: PcuQueueDelayHigh
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: Downlink frames wait over 5 s on average at a
              description: Look for a busy or weak phone with 'top' in pcu shell, and for limits on speed with 'pcu doctor'.

  - interval: 1m
    input_series:
      - {series: 'pcu_pcuif_answer_time_seconds_bucket{le="0.016384",instance="a"}', values: 0+985x10}
      - {series: 'pcu_pcuif_answer_time_seconds_bucket{le="0.016384",instance="b"}', values: 0+995x10}
      - {series: 'pcu_pcuif_answer_time_seconds_count{instance="a"}', values: 0+1000x10}
      - {series: 'pcu_pcuif_answer_time_seconds_count{instance="b"}', values: 0+1000x10}
    alert_rule_test:
      - {alertname: PcuAnswersLate, eval_time: 5m}
      - alertname: PcuAnswersLate
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: The PCU at a takes over 16 ms for more than 1 % of its blocks
              description: Its machine is short of CPU or memory, or a plug-in is slow.

  - interval: 1m
    input_series:
      - {series: 'pcu_plugins_set_aside_total{instance="a"}', values: 3 3 4x20}
    alert_rule_test:
      - {alertname: PcuPluginSetAside, eval_time: 1m}
      - alertname: PcuPluginSetAside
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: A plug-in has failed at a
              description: In pcu shell, 'plugins' shows which one, and why.
      - {alertname: PcuPluginSetAside, eval_time: 20m}

  - interval: 1m
    input_series:
      - {series: 'pcu_engine_faults_total{instance="a"}', values: 3 3 4x20}
    alert_rule_test:
      - {alertname: PcuEngineFault, eval_time: 1m}
      - alertname: PcuEngineFault
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: The PCU at a has survived an unexpected exception
              description: This is a bug. Its log has the stack trace to report.
      - {alertname: PcuEngineFault, eval_time: 20m}

  - interval: 1m
    input_series:
      - {series: 'pcu_engine_refused_phones_total{instance="a"}', values: 3 3 4x20}
    alert_rule_test:
      - {alertname: PcuLimitReached, eval_time: 1m}
      - alertname: PcuLimitReached
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: The PCU at a refuses cells, phones or pages at one of its caps
              description: In pcu shell, 'counters' shows which 'refused' counter rises.
      - {alertname: PcuLimitReached, eval_time: 20m}
