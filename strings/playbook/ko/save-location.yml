name: 저장 위치 선택
words: 저장 위치, 저장 경로, 저장 폴더, 다운로드 경로, 다운로드 위치, 다운로드 폴더
hints: 폴더, 경로, 드라이브, 외장
unless: 열기, 표시, 복사
on: [screen]
anywhere: true
failures:
  - title: 폴더에 저장할 수 없음
    given: 고른 폴더가 없어졌거나 가득 찼거나 읽기 전용이다
    when: 시스템이 파일을 저장한다
    outcome: 시스템은 저장에 실패했다고 알리고 다른 폴더를 고르게 한다
    rules:
      - keyword: must_not
        text: 알리지 않고 다른 위치에 대신 저장하지 않는다.
rules:
  - keyword: must
    text: 폴더를 고르기 전에는 지금 위치에 저장하고, 고른 폴더는 기억한다.
  - keyword: must
    text: 이미 저장한 파일은 옮기지 않고 그 자리에서 계속 열 수 있다.
edges:
  - situation: 저장하는 도중에 폴더를 바꾼다
    handling: 진행 중인 파일은 이전 폴더에 마저 저장한다
  - situation: 폴더에 같은 이름의 파일이 있다
    handling: 덮어쓰지 않고 새 파일에 번호를 붙인다
noGos:
  - subject: 규칙에 따른 폴더 자동 분류
    reason: 규칙의 편집과 우선순위를 따로 정해야 한다
    kind: deferred
    unless: 자동, 분류, 별로
consider:
  - 한 폴더로 정해 두나요, 저장할 때마다 묻나요?
  - 외장 드라이브와 네트워크 드라이브도 지원하나요?
question: 폴더를 여러 번 바꾼 뒤에는 파일을 어떻게 찾나요?
