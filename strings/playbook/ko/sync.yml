name: 동기화
words: 기기 간
ambiguous: 동기화, sync
hints: 충돌, 양방향, 오프라인, 기기, 클라우드, 서버, 드라이브
unless: 비동기, async, 자막 싱크, 스크롤 동기화
on: [screen, job, command, api]
has: [devices]
failures:
  - title: 상대 쪽 인증 만료
    given: 상대 쪽 인증 정보가 만료됐다
    when: 동기화가 시작된다
    outcome: 동기화는 실패하고 시스템은 재연결을 요청한다
    if: 계정, 서버, 클라우드, 서비스, 로그인, 토큰
    rules:
      - keyword: must
        text: 보내지 못한 변경은 보관했다가 재연결 뒤 전송한다.
rules:
  - keyword: must
    text: 같은 항목이 양쪽에서 바뀌면 두 버전을 모두 남기고 알린다.
    unless: 위치, 진행, 단방향
  - keyword: must
    text: 한쪽에서 삭제한 항목은 다음 동기화 때 다른 쪽에서도 삭제한다.
    if: 양방향, 기기 간, 여러 기기
    unless: 위치, 진행, 설정
  - keyword: must
    text: 마지막으로 동기화한 시각을 볼 수 있고, 직접 동기화를 시작할 수 있다.
candidates:
  network: 끊긴 동기화는 누락과 중복 없이 이어서 진행한다
edges:
  - situation: 첫 동기화 때 양쪽에 데이터가 있는 경우
    handling: 삭제 없이 합친다
  - situation: 한쪽은 삭제하고 다른 쪽은 수정한 경우
    handling: 수정본을 남기고 충돌을 알린다
  - situation: 동기화를 끈 경우
    handling: 이미 동기화한 데이터는 양쪽에 남긴다
noGos:
  - subject: 선택 동기화
    reason: 제외한 항목과 삭제한 항목을 구분해야 한다
    kind: deferred
    unless: 선택, 고르, 골라, 체크, 필터, 제외
consider:
  - 단방향인가요, 양방향인가요?
prompts:
  alternate: 상대 쪽에 며칠째 연결되지 않으면요?
question: 양쪽이 다를 때 어느 쪽이 기준인가요?
