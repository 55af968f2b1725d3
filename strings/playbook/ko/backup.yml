name: 백업과 복원
words: 백업, backup, 재해 복구, 백업/복원, 백업 및 복원, 백업/복구
hints: 복원, 스냅샷, 유실
unless: 백업 코드
on: [screen, command, job, api]
failures:
  - title: 백업 중단
    given: 저장 위치가 가득 찼거나 연결되지 않는다
    when: 백업이 실행된다
    outcome: 시스템은 실패를 알리고 이전 백업을 보존한다
    rules:
      - keyword: must_not
        text: 불완전한 백업은 복원 대상으로 제공하지 않는다.
rules:
  - keyword: must
    text: 백업에 비밀번호와 토큰은 담지 않는다.
    unless: 비밀번호, 데이터베이스, 암호화
    if: 설정, 계정
  - keyword: must
    text: 복원으로 덮어쓰기 전에 백업이 온전한지 검증한다.
    if: 복원, 복구, 가져오
  - keyword: must
    text: 오래된 백업은 새 백업이 성공한 뒤에만 지운다.
    if: 자동, 주기, 매일, 보관
  - keyword: must
    text: 사용자가 마지막 백업의 시각과 결과를 확인할 수 있게 한다.
    if: 자동, 예약, 매일, 주기
edges:
  - situation: 복원할 곳에 데이터가 있는 경우
    handling: 대체될 내용을 알리고 확인을 받는다
    if: 복원, 복구
  - situation: 다른 버전의 백업인 경우
    handling: 이전 버전은 복원하고 더 새로운 버전은 두 버전을 알리며 거부한다
  - situation: 백업 중에 또 백업이 시작된 경우
    handling: 나중 것을 건너뛰고 알린다
    if: 자동, 예약, 매일, 주기
noGos:
  - subject: 항목별 복원
    reason: 연관 항목이 그사이 바뀌었을 수 있다
    kind: deferred
    unless: 선택, 개별, 부분
    if: 복원, 복구
consider:
  - 무엇까지 복원돼야 하나요?
  - 어디에 보관하나요?
question: 백업만 가지고 새 장비에서 복원할 수 있나요?
