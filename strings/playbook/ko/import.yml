name: 가져오기
words: import, 가져오기, 임포트, 일괄 등록, 대량 등록, 엑셀 업로드, csv 업로드, 데이터 이관, csv import
hints: 이관, 마이그레이션, 엑셀, csv, 기존 데이터, 불러오, import
unless: import 문, import 경로, 모듈 임포트, 순환 참조
on: [screen, command, api, job]
has: [export]
failures:
  - title: 원본 형식이 맞지 않음
    given: 원본이 손상되었거나 지원하지 않는 형식이다
    when: 사용자가 가져오기를 시작한다
    outcome: 시스템은 데이터를 바꾸기 전에 거부하고 지원 형식을 안내한다
    rules:
      - keyword: must
        text: 잘못된 항목 하나는 건너뛰어 알리고, 나머지는 계속 가져온다.
rules:
  - keyword: must_not
    text: 시스템은 같은 원본을 다시 가져와도 중복 항목을 만들지 않는다.
  - keyword: must_not
    text: 시스템은 사용자가 덮어쓰기를 선택한 경우 외에는 기존 데이터를 덮어쓰지 않는다.
  - keyword: must
    text: 원본에 작성일이 있으면 그대로 유지한다.
    if: 이관, 마이그레이션, 기록, 백업
  - keyword: must
    text: 결과에 추가, 건너뜀, 실패 건수를 표시한다.
edges:
  - situation: 원본에 대응하는 필드가 없는 값이 있다
    handling: 나머지를 가져오고 제외한 필드를 알려 준다
  - situation: 가져오기가 도중에 멈춘다
    handling: 반영된 범위를 알리고, 다시 실행하면 나머지만 추가한다
noGos:
  - subject: 원본과의 지속 동기화
    reason: 가져오기는 일회성 복사이며 동기화에는 충돌 규칙이 필요하다
    kind: outside-scope
    unless: 동기화, 주기, 예약
consider:
  - 이미 있는 항목은 어떻게 하나요?
  - 원본에서 옮길 수 없는 정보는 무엇인가요?
question: 이미 있는 항목과 값이 다르면 어느 쪽을 따르나요?
