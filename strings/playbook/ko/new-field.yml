name: 입력 항목 추가
words: 필드 추가, 입력란 추가, 입력칸 추가, 입력 항목 추가
hints: 입력, 저장, 등록
with: 추가
unless: 커스텀, 사용자 정의, 검색, 필수, 숨기, 응답
on: [screen]
broad: true
failures: []
rules:
  - keyword: must
    text: 새 필드는 선택 입력이고, 기존 데이터는 빈 값으로 시작한다.
edges:
  - situation: 데이터를 내보낸다
    handling: 새 필드를 기존 열 뒤에 포함한다
    if: 내보내기, 엑셀, 보고서
noGos: []
consider:
  - 어느 화면과 문서에 나오나요?
prompts:
  alternate: 이 필드에 넣을 수 없는 값은 무엇인가요?
  edge: 데이터를 복사하거나 가져올 때 이 값도 따라가나요?
question: 기존 데이터의 값은 누가 채우나요?
