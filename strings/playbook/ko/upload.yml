name: 업로드와 첨부
words: 업로드, 첨부, 파일 업로드, 이미지 업로드, 사진 업로드, 영상 업로드, 첨부 파일, 첨부파일, 파일 첨부, 이미지 첨부, 사진 첨부, 업로드 기능, upload, 사진 추가, 사진 등록, 이미지 등록
hints: 업로드, 첨부, 용량, 확장자, 올리, 사진, 이미지
unless: 변환, 동기화
on: [screen, api, command]
has: [attachment]
failures:
  - title: 허용되지 않는 파일
    given: 파일이 용량 제한을 넘거나 허용되지 않는 형식이다
    when: 사용자가 파일을 올린다
    outcome: 시스템은 파일을 거부하고 용량 제한이나 허용 형식을 안내한다
    on: [screen]
    rules:
      - keyword: must
        text: 용량 제한과 허용 형식은 파일을 고르기 전에 안내한다.
  - title: 허용되지 않는 파일
    given: 파일이 용량 제한을 넘거나 허용되지 않는 형식이다
    when: 사용자가 파일을 올린다
    outcome: 시스템은 파일을 거부하고 용량 제한이나 허용 형식을 안내한다
    rules:
      - keyword: must
        text: 형식은 확장자가 아니라 실제 내용으로 판단한다.
rules:
  - keyword: must
    text: 올린 파일은 나중에 바꾸거나 뺄 수 있고, 속한 항목을 지우면 함께 삭제한다.
  - keyword: must
    text: 큰 사진은 방향을 유지한 채 줄여서 보여 준다.
    if: 사진, 이미지
  - keyword: must
    text: 파일은 그 파일이 속한 항목을 볼 수 있는 사람에게만 제공한다.
    needs: people
  - keyword: must
    text: 파일별 진행률을 보여 주고 취소할 수 있게 한다.
    on: [screen, command]
    if: 대용량, 영상, 여러
  - keyword: must
    text: 사진은 다른 사람에게 보이기 전에 위치 정보를 제거한다.
    needs: people
    if: 사진, 이미지
    unless: exif, 백업, 원본, 메타데이터
candidates:
  network:
    handling: 끊긴 파일만 실패로 표시하고, 완료된 파일은 두고 그 파일만 다시 올리게 한다
    needs: server
edges:
  - situation: 업로드 중에 제출한다
    handling: 파일을 빼고 제출하지 않고 업로드가 끝나기를 기다린다
    on: [screen]
    if: 글, 댓글, 메시지, 제출
  - situation: 같은 이름의 파일이 이미 있다
    handling: 사용자가 교체를 선택하지 않으면 둘 다 보관한다
    if: 폴더, 드라이브, 자료실
noGos:
  - subject: 사진 자르기와 편집
    reason: 올리기 전에 편집하면 된다
    kind: deferred
    if: 사진, 이미지
    unless: 편집, 자르기, 크롭
consider:
  - 어떤 형식을 얼마의 용량까지 받나요?
  - 한 번에 몇 개까지 올리나요?
question: 저장 비용은 누가 부담하고, 공간이 다 차면 어떻게 되나요?
