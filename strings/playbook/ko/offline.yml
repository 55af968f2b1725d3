name: 오프라인 사용
words: 오프라인 모드, 오프라인 지원, 오프라인 사용, 오프라인에서, 오프라인 저장, 오프라인 보기, 인터넷 없이, 네트워크 없이, offline
hints: 오프라인, 연결이 끊, 캐시, 재연결, 비행기, 동기화
unless: 오프라인 매장, 오프라인 모임, 오프라인 결제, 오프라인 행사
on: [screen, command]
failures:
  - title: 기기에 없는 콘텐츠
    given: 연결이 없고 콘텐츠가 저장되어 있지 않다
    when: 사용자가 그 콘텐츠를 요청한다
    outcome: 시스템은 바로 요청을 거부하고 연결이 필요하다고 안내한다
    rules:
      - keyword: must
        text: 오프라인에서 쓸 수 있는 항목은 목록에 표시한다.
rules:
  - keyword: must
    text: 오프라인 변경은 재시작 후에도 보관하고, 연결되면 순서대로 한 번만 전송한다.
    if: 수정, 편집, 동기화, 작성, 입력
  - keyword: must
    text: 저장된 데이터를 쓰는 중이라는 사실과 마지막 갱신 시각을 표시한다.
  - keyword: must
    text: 사용자는 오프라인 데이터의 용량을 확인하고 비울 수 있어야 한다.
    on: [screen]
    if: 다운로드, 저장, 캐시
  - keyword: must_not
    text: 시스템은 전송하지 못한 변경을 사용자 확인 없이 버리지 않는다.
    if: 수정, 편집, 동기화, 작성, 입력
edges:
  - situation: 내려받는 중 저장 공간이 찬다
    handling: 중단하되 완료된 것은 보관하고 빠진 것을 알린다
    if: 다운로드, 내려받
  - situation: 오프라인 중 로그인이 만료된다
    handling: 저장된 콘텐츠는 계속 제공하고 연결된 뒤 로그인을 요청한다
    if: 계정, 로그인, 서버, 동기화
noGos:
  - subject: 전체 데이터 자동 저장
    reason: 동의 없이 저장 공간과 데이터를 쓰게 된다
    kind: not-provided
    unless: 전체, 모든, 자동
    if: 다운로드, 내려받
consider:
  - 연결 없이 꼭 돼야 하는 작업은 무엇인가요?
  - 로그아웃하면 저장된 데이터는 어떻게 되나요?
question: 오프라인에서는 읽기만 하나요, 나중에 충돌할 수 있는 수정도 허용하나요?
