name: 실행 취소와 복원
words: 실행 취소, 실행취소, 되돌리기, 휴지통, 삭제 취소, 삭제 복구, 삭제한 항목 복, 소프트 삭제, soft delete, undo, redo
hints: 복원, 복구, 실수로, 되돌, 잘못 삭제
on: [screen, api, command]
failures:
  - title: 더는 되돌릴 수 없음
    given: 이전 상태가 남아 있지 않다
    when: 사용자가 되돌리기를 시도한다
    outcome: 시스템은 요청을 거부하고 복구할 수 없는 이유를 안내한다
    rules:
      - keyword: must
        text: 작업은 전부 되돌리거나 전혀 되돌리지 않는다.
rules:
  - keyword: must
    text: 되돌린 항목은 위치, 연결, 내용까지 이전과 똑같이 복원한다.
  - keyword: must
    text: 삭제한 항목은 30일 동안 보관한 뒤 영구 삭제한다.
    on: [screen, api]
    if: 휴지통, 소프트 삭제
    unless: trash-restore, trash command
  - keyword: must
    text: 여러 항목에 한 번에 한 작업은 한 단계로 취소한다.
    if: 실행 취소, 되돌리, undo
  - keyword: must
    text: 실행 취소 후 새로 변경하면 다시 실행 기록을 초기화한다.
    if: 다시 실행, redo
  - keyword: must_not
    text: 복원 대기 중인 삭제 항목은 일반 목록, 검색, 건수에 포함하지 않는다.
    if: 휴지통, 소프트 삭제
edges:
  - situation: 더 취소할 작업이 없다
    handling: 취소할 수 없다고 표시하고 아무것도 바꾸지 않는다
    if: 취소, 되돌리, undo
  - situation: 원래 위치가 없어졌다
    handling: 그 위치도 함께 복원한다
    if: 폴더, 디렉터리, 프로젝트
  - situation: 다른 항목이 같은 이름을 쓰고 있다
    handling: 둘 다 두고 복원한 항목을 구분해 표시한다
    if: 휴지통, 삭제
  - situation: 작업이 이미 제품 밖에 영향을 주었다
    handling: 내부 데이터만 되돌리고 되돌리지 못한 것을 알린다
    if: 발송, 전송, 동기화
noGos:
  - subject: 중간 작업만 골라 취소
    reason: 이후 작업이 그 결과에 의존할 수 있다
    kind: not-provided
    if: 실행 취소, 되돌리
    unless: 선택적, 골라, 특정
consider:
  - 되돌릴 수 있는 작업과 없는 작업은 무엇인가요?
  - 얼마 동안, 몇 단계까지 되돌리나요?
  - 재시작한 뒤에도 되돌릴 수 있나요?
question: 개인정보나 용량 때문에 삭제 즉시 사라져야 하는 경우는 없나요?
