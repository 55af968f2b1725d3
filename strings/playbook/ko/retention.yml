name: 보관 기간과 자동 정리
words: 보관 기간, 보존 기간, 보관 정책, 자동 삭제, 자동 정리, 자동 파기
hints: 오래된, 만료, 용량, 경과
unless: 고객 리텐션, 재방문
on: [job, screen, command, api]
failures:
  - title: 삭제할 수 없는 항목
    given: 만료 항목이 잠겨 있거나 저장소가 삭제를 거부한다
    when: 정리가 실행된다
    outcome: 시스템은 그 항목을 실패로 기록하고 나머지를 계속 처리한다
    rules:
      - keyword: must
        text: 다음 실행에서 그 항목을 다시 시도한다.
rules:
  - keyword: must
    text: 보관 기간을 설정하기 전에는 자동 삭제를 꺼 둔다.
  - keyword: must
    text: 기간을 정하거나 줄이기 전에 삭제될 기존 항목 수를 알린다.
  - keyword: must_not
    text: 사용 중이거나 보존 표시된 항목은 삭제하지 않는다.
  - keyword: must
    text: 실행마다 삭제 건수와 적용 규칙을 기록한다.
edges:
  - situation: 정리 시각에 시스템이 꺼져 있던 경우
    handling: 다음 실행에서 밀린 만료분까지 처리한다
    on: [job, screen, api]
  - situation: 그 항목만 쓰는 파일이나 기록이 있는 경우
    handling: 함께 삭제한다
  - situation: 첫 실행에 밀린 대상이 매우 많다
    handling: 대상이 많으면 나눠 삭제해 평소 이용을 막지 않는다
    on: [job, api]
noGos:
  - subject: 영구 삭제 후 복구
    reason: 사본을 남기면 정리하는 의미가 없다
    kind: not-provided
    unless: 휴지통, 복구, 복원
consider:
  - 생성일 기준인가요, 마지막 사용일 기준인가요?
  - 예외는 무엇인가요?
  - 소유자에게 미리 알리나요?
question: 목적이 공간 절약인가요, 파기 보장인가요?
