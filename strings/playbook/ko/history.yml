name: 버전 이력
words: 변경 기록, 버전 기록, 버전 이력, 버전 히스토리, 변경 이력, 수정 이력, 편집 이력, 수정 내역, 변경 내역, 이전 버전 복, 버전 비교, 리비전
hints: 이력, 히스토리, 버전, 누가 바꿨, 복원, diff
unless: 검색 기록, 방문 기록, 시청 기록, 결제 내역, api 버전, 릴리스 노트
on: [screen, api, command]
failures: []
rules:
  - keyword: must
    text: 이전 버전을 복원하면 새 버전으로 추가하고 그 사이의 버전은 모두 유지한다.
    if: 복원, 되돌, 롤백, 이전 버전
  - keyword: must
    text: 버전마다 변경한 사람, 시각, 바뀐 내용을 기록한다.
    needs: people
  - keyword: must
    text: 사용자는 복원 전에 해당 버전을 현재 버전과 비교할 수 있어야 한다.
    if: 복원, 되돌, 비교
  - keyword: must_not
    text: 항목에 접근할 수 없는 사람에게는 이력도 보여 주지 않는다.
    needs: people
edges:
  - situation: 이력 기능 도입 전부터 있던 항목이다
    handling: 처음 수정하기 직전의 상태를 첫 버전으로 남긴다
noGos: []
consider:
  - 어디까지를 한 버전으로 보나요?
  - 몇 개를 얼마 동안 보관하나요?
  - 누가 복원할 수 있나요?
prompts:
  alternate: 이전 버전이 가리키는 대상이 사라졌다면요?
question: 비밀 정보를 실수로 저장했다면 이력에서 어떻게 지우나요?
