name: 보관 기간과 자동 정리
words: 보관 기간, 보존 기간, 보관 정책, 자동 삭제, 자동 정리, 자동 파기
hints: 오래된, 만료, 용량, 경과
unless: 고객 리텐션, 재방문
on: [job, screen, command, api]
failures: []
rules:
  - keyword: must
    text: 보관 기간을 설정하기 전에는 자동 삭제를 꺼 둔다.
  - keyword: must
    text: 기간을 정하거나 줄이기 전에 삭제될 기존 항목 수를 알린다.
  - keyword: must_not
    text: 사용 중이거나 보존 표시된 항목은 삭제하지 않는다.
edges: []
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
