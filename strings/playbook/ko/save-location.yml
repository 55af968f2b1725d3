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
  - situation: 폴더에 같은 이름의 파일이 있다
    handling: 덮어쓰지 않고 새 파일에 번호를 붙인다
noGos: []
consider:
  - 한 폴더로 정해 두나요, 저장할 때마다 묻나요?
question: 폴더를 여러 번 바꾼 뒤에는 파일을 어떻게 찾나요?
